namespace Keelson;

/// <summary>A folder of migrations on disk.</summary>
/// <param name="Root">The folder.</param>
/// <param name="Model">The model of the files that are not under a model's name.</param>
internal sealed record MigrationFolder(string Root, string Model)
{
    public List<MigrationFile> Read(string engine, IReadOnlyList<string> models) => Directory.Exists(Root)
        ? MigrationErrors.OnFiles($"read the migrations in {Root}", () => models.SelectMany(model => Read(engine, model)).ToList())
        : throw MigrationErrors.Create($"The migrations folder {Path.GetFullPath(Root)} does not exist. Check its path.");

    /// <summary>Where a model's new files for an engine go.</summary>
    public string For(string engine, string model) => model == Model ? Path.Combine(Root, engine) : Path.Combine(Root, model, engine);

    private IEnumerable<MigrationFile> Read(string engine, string model)
    {
        var paths = In(Path.Combine(Root, model, engine));
        if (model == Model)
        {
            paths = paths.Concat(In(Root)).Concat(In(Path.Combine(Root, engine)));
            paths = Directory.Exists(Path.Combine(Root, engine)) ? paths : paths.Concat(NestedFlywayFiles());
        }

        return from path in paths.Distinct().Order(StringComparer.Ordinal)
               let name = Path.GetFileName(path)
               where name is not ['.', ..] && MayMatter(name)
               let isRead = MigrationFileName.Parse(path) is { Role: not FileRole.ForeignCode } || EndsWith(name, FlywaySettings.Extension)
               select new MigrationFile(model, path, isRead ? File.ReadAllBytes(path) : []) { IsOnDisk = true };
    }

    // Flyway alone looks in subfolders. Those that are named for an engine are that engine's.
    private IEnumerable<string> NestedFlywayFiles() =>
        from path in Directory.EnumerateFiles(Root, "*", new EnumerationOptions { RecurseSubdirectories = true })
        where MigrationFileName.IsFlywayName(Path.GetFileName(path))
        let folders = Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar)
        where !Registry.Engines.Any(engine => folders.Contains(engine.Name))
        select path;

    private static IEnumerable<string> In(string folder) => Directory.Exists(folder) ? Directory.EnumerateFiles(folder) : [];

    private static bool MayMatter(string name) => EndsWith(name, ".sql") || EndsWith(name, ".sql.conf") || EndsWith(name, ".go");

    private static bool EndsWith(string name, string ending) => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase);
}
