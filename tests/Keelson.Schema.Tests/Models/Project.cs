using Keelson.Infrastructure;

namespace Keelson.Schema.Tests;

/// <summary>A migrations folder that a test writes to and applies from.</summary>
public sealed class Project(params Engine[] engines)
{
    private readonly Ticking _clock = new();

    public string Folder { get; } = TestScope.Folder();

    public string[] Files => [.. Directory.EnumerateFiles(Folder, "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/')).Order(StringComparer.Ordinal)];

    /// <summary>A project whose first migration makes the warehouse, and a database with that applied and stocked.</summary>
    public static async Task<(Project Project, Database Db)> StockedAsync(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        await project.Write("first", Warehouse.Pallets, Warehouse.Crates).UpAsync(db);
        await db.ExecuteScriptAsync(Warehouse.Rows);
        return (project, db);
    }

    public Written Write(string name, params Def[] tables) => Write(new AuthoringOptions(name), tables);

    public Written Write(AuthoringOptions options, params Def[] tables) =>
        new(MigrationAuthor.Write(tables.Select(table => $"{table}"), engines, Folder, options with { Clock = _clock }).Files);

    public string Refusal(AuthoringOptions options, params Def[] tables)
    {
        var before = Files;
        var error = Assert.Throws<KeelsonException>(() => Write(options, tables));
        Assert.Equal(before, Files);
        return error.Message;
    }

    public IReadOnlyList<SchemaChange> Unwritten(params Def[] tables) =>
        MigrationAuthor.Unwritten(tables.Select(table => $"{table}"), engines, Folder);

    /// <summary>Writes a migration as another branch would: it is merged when the returned action runs.</summary>
    public (Written Migration, Action Merge) Branch(string name, params Def[] tables)
    {
        var written = Write(new AuthoringOptions(name) { AllowDataLoss = true }, tables);
        var texts = written.Files.ToDictionary(path => path, File.ReadAllText);
        written.Delete();
        return (written, () => texts.ToList().ForEach(file => File.WriteAllText(file.Key, file.Value)));
    }

    private sealed class Ticking : TimeProvider
    {
        private DateTimeOffset _now = new(2031, 3, 4, 8, 0, 0, TimeSpan.Zero);

        public override DateTimeOffset GetUtcNow() => _now = _now.AddMinutes(1);
    }
}

/// <summary>The files of a new migration.</summary>
public sealed record Written(IReadOnlyList<string> Files)
{
    public string[] Scripts(string direction, string? engine = null) =>
    [
        .. Files.Where(path => path.EndsWith($".{direction}.sql", StringComparison.Ordinal))
            .Where(path => engine is null || Path.GetFileName(Path.GetDirectoryName(path)) == engine)
            .Select(File.ReadAllText),
    ];

    public Task UpAsync(Database db) => ApplyAsync(db, Scripts("up", db.GetEngine().Name));

    public Task DownAsync(Database db) => ApplyAsync(db, Enumerable.Reverse(Scripts("down", db.GetEngine().Name)));

    public void Delete() => Files.ToList().ForEach(File.Delete);

    private static async Task ApplyAsync(Database db, IEnumerable<string> scripts)
    {
        foreach (var script in scripts)
        {
            await ScriptApplier.ApplyAsync(db, script, new() { InTransaction = !script.Contains("-- keelson:no-transaction") });
        }
    }
}
