namespace Keelson.Migrations.Tests;

/// <summary>An empty database, and a folder of migrations for it.</summary>
internal sealed record Site(TestEngine Engine, string Url, Database Db, string Folder)
{
    public MigratorOptions Options { get; set; } = new();

    public Migrator Migrator => new(Db, MigrationSet.FromFolder(Folder), Options);

    public static async Task<Site> CreateAsync(TestEngine engine, string? folder = null)
    {
        var url = await engine.CreateAsync();
        return new(engine, url, TestScope.Own(Database.Open(url)), folder ?? TestScope.Folder());
    }

    public Site Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public Site Write(string name, byte[] content)
    {
        var path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
        return this;
    }

    /// <summary>For each version, such as 10, writes a reversible migration 10_t10 that makes the table t10.</summary>
    public Site WithTables(params int[] versions) => versions.Aggregate(this, (_, version) =>
        Write($"{version}_t{version}.up.sql", $"create table t{version} (n int);\n")
            .Write($"{version}_t{version}.down.sql", $"drop table t{version};\n"));

    public void Delete(string pattern) => Array.ForEach(Directory.GetFiles(Folder, pattern), File.Delete);

    public string[] Files() =>
        [.. new DirectoryInfo(Folder).GetFiles("*", SearchOption.AllDirectories).Select(file => file.Name).Order(StringComparer.Ordinal)];

    public async Task<string[]> UpAsync(UpOptions? options = null) => (await Migrator.UpAsync(options)).Names();

    public async Task<string[]> DownAsync(DownOptions? options = null) => (await Migrator.DownAsync(options)).Names();

    public Task<MigrationException> UpFailsAsync() => Assert.ThrowsAsync<MigrationException>(() => Migrator.UpAsync());

    public async Task<string[]> StatesAsync() => [.. (await Migrator.StatusAsync()).Migrations.Select(one => $"{one.Name} {one.State}")];

    public async Task<List<string>> TablesAsync(bool withHistory = false)
    {
        var tables = await QueryAsync<string>(Engine == TestEngine.Sqlite
            ? "select name from sqlite_master where type = 'table' order by 1"
            : "select tablename::text from pg_tables where schemaname = 'public' order by 1");
        return tables.FindAll(name => withHistory || !name.StartsWith("keelson_", StringComparison.Ordinal));
    }

    public Task<List<T>> QueryAsync<T>(string sql) => Db.QueryAsync<T>(Sql.Raw(sql));
}

internal static class Reports
{
    public static string[] Names(this MigrationReport report) => [.. report.Steps.Select(step => step.Name)];

    public static string[] Actions(this MigrationReport report) => [.. report.Steps.Select(step => $"{step.Action} {step.Name}")];
}
