namespace Keelson;

/// <summary>Where migrations come from. They are read anew for each command.</summary>
public sealed class MigrationSet
{
    private readonly bool _hasBuiltIn;

    private MigrationSet(bool hasBuiltIn, MigrationFolder? folder) => (_hasBuiltIn, Folder) = (hasBuiltIn, folder);

    /// <summary>The SQL files and classes that are built into the program and its libraries.</summary>
    public static MigrationSet BuiltIn { get; } = new(hasBuiltIn: true, null);

    internal MigrationFolder? Folder { get; }

    internal ImmutableArray<MigrationCatalog> Catalogs => _hasBuiltIn ? MigrationRegistry.Catalogs : [];

    /// <summary>The files of a folder, in Keelson's layout or that of sqlx, golang-migrate, Flyway, goose or dbmate.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="model">The model of the files that are not under a model's name.</param>
    public static MigrationSet FromFolder(string path, string model = ModelAttribute.Default) =>
        new MigrationSet(hasBuiltIn: false, null).WithFolder(path, model);

    /// <summary>This set with a folder, in place of any that it had. Its files stand in for built-in ones of the same name.</summary>
    public MigrationSet WithFolder(string path, string model = ModelAttribute.Default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentException.ThrowIfNullOrEmpty(model);
        return new(_hasBuiltIn, new(path, model));
    }

    internal List<MigrationDefinition> Read(Engine engine, IReadOnlyList<string> models, List<string> warnings)
    {
        var files = Folder?.Read(engine.Name, models) ?? [];
        var onDisk = files.Select(NameOf).ToHashSet();
        files.AddRange(Catalogs
            .SelectMany(catalog => catalog.GetFiles(engine.Name))
            .Where(file => models.Contains(file.Model) && (onDisk.Count == 0 || !onDisk.Contains(NameOf(file)))));

        var migrations = new FileMigrations(files, engine.Dialect.Syntax).Read(warnings).ToDictionary(migration => migration.Key);
        foreach (var found in Catalogs.SelectMany(catalog => catalog.GetClasses()).Where(found => models.Contains(found.Model)))
        {
            // A class takes the place of the SQL that was written out from it, so the two never both run.
            var migration = found.Define(engine);
            migrations[migration.Key] = migrations.GetValueOrDefault(migration.Key) is null or { IsGenerated: true, Class: null }
                ? migration
                : throw MigrationErrors.Create(
                    $"{migration.Source} and {migrations[migration.Key].Source} have the same version, {migration.Key}. "
                    + "Give the newer of the two a version of its own.");
        }

        return [.. migrations.Values];
    }

    private static string NameOf(MigrationFile file) => $"{file.Model}/{Path.GetFileName(file.Path)}";
}
