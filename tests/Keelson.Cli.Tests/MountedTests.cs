namespace Keelson.Cli.Tests;

public sealed class MountedTests
{
    [Theory, EveryEngine]
    public async Task A_program_writes_applies_and_checks_the_migrations_of_its_own_model(TestEngine engine)
    {
        var (db, folder) = (await engine.OpenAsync(), TestScope.Folder());

        var drift = await RunAsync(db, "schema diff");
        var written = await RunAsync(db, $"migrate new first --dir {folder}");
        await RunAsync(db, $"migrate up --dir {folder}");

        Assert.Equal(1, drift.ExitCode);
        Assert.Contains("crates", drift.Output);
        Assert.Contains("_first.up.sql", written.Output);
        Assert.Equal(new(0, "", "The database matches the model.\n"), await RunAsync(db, "schema diff"));
        Assert.StartsWith("No changes", (await RunAsync(db, $"migrate new again --dir {folder}")).Output);
        Assert.Contains("CREATE TABLE \"crates\"", (await RunAsync(db, "schema dump")).Output);
        Assert.StartsWith("erDiagram", (await RunAsync(db, "schema diagram")).Output);
    }

    [Theory]
    [InlineData(null, "", 1, null)]
    [InlineData(null, " --allow-data-loss", 0, "-- keelson:allow data-loss")]
    [InlineData("n\n", "", 1, null)]
    [InlineData("y\n", "", 0, "RENAME COLUMN \"caption\" TO \"label\"")]
    public async Task A_likely_rename_is_asked_about_only_in_a_terminal(string? answers, string flags, int code, string? sql)
    {
        var (db, folder) = (await TestEngine.Sqlite.OpenAsync(), TestScope.Folder());
        await RunAsync(db, $"migrate new first --dir {folder}");
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            File.WriteAllText(file, File.ReadAllText(file).Replace("label", "caption", StringComparison.Ordinal));
        }

        var result = await RunAsync(db, $"migrate new second --dir {folder}{flags}", answers);

        var written = Directory.GetFiles(folder, "*_second.up.sql", SearchOption.AllDirectories).Select(File.ReadAllText).SingleOrDefault();
        Assert.Equal((code, answers is not null), (result.ExitCode, result.Errors.Contains("[y/N]", StringComparison.Ordinal)));
        Assert.True(sql is null ? written is null : written!.Contains(sql, StringComparison.Ordinal), written);
    }

    [Theory, EveryEngine]
    public async Task A_seeder_runs_once_with_the_programs_services(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncSchemaAsync();

        Assert.Equal("samples\tdefault\tpending\n", (await RunAsync(db, "seed --list")).Output);
        Assert.StartsWith("Seeded samples", (await RunAsync(db, "seed")).Output);
        Assert.Equal("No seeder is left to run.\n", (await RunAsync(db, "seed")).Output);
        Assert.Equal(1, (await RunAsync(db, "seed other")).ExitCode);
        await RunAsync(db, "seed samples --again");

        Assert.Equal(["served", "served"], await db.Crates.Select(crate => crate.Label).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task The_model_option_chooses_whose_migrations_are_written_out_and_run(TestEngine engine)
    {
        var (db, folder) = (await engine.OpenAsync(), TestScope.Folder());
        var sql = $"migrate sql --model tagging --dir {folder}";

        Assert.Equal(1, (await RunAsync(db, $"{sql} --check")).ExitCode);
        Assert.Contains("10_tags.up.sql", (await RunAsync(db, sql)).Output);
        Assert.Equal(0, (await RunAsync(db, $"{sql} --check")).ExitCode);
        Assert.StartsWith("Applied tagging/10_tags", (await RunAsync(db, "migrate up --model tagging")).Output);
    }

    private static Task<CommandResult> RunAsync(Database db, string line, string? answers = null) =>
        Shell.CaptureAsync(terminal => db.RunCommandAsync(line.Split(' '), new() { Services = new Services() }, terminal), answers);

    private sealed class Services : IServiceProvider
    {
        public object? GetService(Type serviceType) => "served";
    }
}

[Entity("crates")]
public partial class Crate
{
    public long Id { get; set; }

    public string? Label { get; set; }
}

[Seeder("samples")]
internal sealed class Samples : Seeder
{
    public override Task SeedAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken) =>
        db.Crates.InsertAsync(new Crate { Label = (string?)services.GetService(typeof(string)) }, cancellationToken);
}

[CodeMigration("10_tags"), Model("tagging")]
internal sealed class Tags : SchemaMigration
{
    public override void Up(SchemaBuilder schema) => schema.CreateTable("tags", table => table.Column<string>("name"));
}
