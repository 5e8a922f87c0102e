namespace Keelson.Migrations.Tests;

public sealed class UpTests
{
    [Theory, EveryEngine]
    public async Task Migrations_run_once_in_the_order_of_their_numbers(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(100, 9, 10);

        Assert.Equal(["9_t9", "10_t10", "100_t100"], await site.UpAsync());
        Assert.Empty(await site.UpAsync());
        Assert.Equal(["t10", "t100", "t9"], await site.TablesAsync());
        Assert.All((await site.Migrator.StatusAsync()).Applied, one => Assert.Equal(DateTimeKind.Utc, one.AppliedAt!.Value.Kind));
    }

    [Theory, EveryEngine]
    public async Task Up_stops_at_a_count_or_a_version(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2, 3, 4);

        Assert.Equal(["1_t1"], await site.UpAsync(new() { Count = 1 }));
        Assert.Equal(["2_t2", "3_t3"], await site.UpAsync(new() { To = "003" }));
        Assert.Equal("4_t4", Assert.Single((await site.Migrator.StatusAsync()).Pending).Name);
        Assert.Contains("no migration '7'", (await Assert.ThrowsAsync<MigrationException>(() => site.UpAsync(new() { To = "7" }))).Message);
        await Assert.ThrowsAsync<MigrationException>(() => site.UpAsync(new() { Count = 0 }));
    }

    [Theory, EveryEngine]
    public async Task A_dry_run_and_the_status_write_nothing(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1);

        Assert.Equal("create table t1 (n int);\n", Assert.Single((await site.Migrator.UpAsync(new() { DryRun = true })).Steps).Sql);
        Assert.Equal(["1_t1 Pending"], await site.StatesAsync());
        Assert.Empty(await site.TablesAsync(withHistory: true));
    }

    [Theory, EveryEngine]
    public async Task A_faked_migration_is_recorded_and_not_run(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);

        Assert.Equal(["MarkApplied 1_t1"], (await site.Migrator.UpAsync(new() { To = "1", Fake = true })).Actions());
        await site.UpAsync();

        Assert.Equal(["t2"], await site.TablesAsync());
        Assert.Equal(["fake", "run"], (await site.Migrator.StatusAsync()).Applied.Select(one => one.Origin));
    }

    [Theory, EveryEngine]
    public async Task A_failure_rolls_back_and_names_the_file_the_line_and_what_was_done(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1).Write("2_bad.sql", "create table half (n int);\n\n-- next\nselect nope;");

        var failure = await site.UpFailsAsync();

        Assert.Equal((Path.Combine(site.Folder, "2_bad.sql"), 4), (failure.File, failure.Line));
        Assert.Matches(@"(?s)2_bad\.sql.*line 4.*nope.*rolled back.*1_t1", failure.Message);
        Assert.Equal("1_t1", Assert.Single(failure.Completed).Name);
        Assert.Equal(["t1"], await site.TablesAsync());
        Assert.Equal(["1_t1 Applied", "2_bad Pending"], await site.StatesAsync());
    }

    [Theory, EveryEngine]
    public async Task A_late_merged_migration_is_reported_by_name_and_applied_unless_refused(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(10, 30);
        await site.UpAsync();
        site.WithTables(20).Options = new() { RefuseLate = true };

        Assert.Equal(["10_t10 Applied", "20_t20 Late", "30_t30 Applied"], await site.StatesAsync());
        Assert.Contains("20_t20", (await site.UpFailsAsync()).Message);

        site.Options = new();
        var report = await site.Migrator.UpAsync();
        Assert.Equal(["20_t20"], report.Names());
        Assert.Contains("20_t20", Assert.Single(report.Warnings));
    }

    [Theory, EveryEngine]
    public async Task Progress_tells_of_each_migration(TestEngine engine)
    {
        List<string> news = [];
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);
        site.Options = new() { Progress = one => news.Add($"{one.Stage} {one.Step!.Name} {one.Number}/{one.Total}") };

        await site.UpAsync();

        Assert.Equal(["Starting 1_t1 1/2", "Finished 1_t1 1/2", "Starting 2_t2 2/2", "Finished 2_t2 2/2"], news);
    }

    [Theory, EveryEngine]
    public async Task A_model_with_no_migrations_for_the_engine_is_an_error(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("other/1_a.sql", "select 1");

        Assert.Contains("has no migrations", (await site.UpFailsAsync()).Message);
        Assert.Contains("does not exist", (await (site with { Folder = Path.Combine(site.Folder, "nope") }).UpFailsAsync()).Message);
    }

    [Fact]
    public async Task A_database_in_memory_is_migrated()
    {
        await using var db = Database.Open("sqlite::memory:");
        var site = new Site(TestEngine.Sqlite, "", db, TestScope.Folder()).WithTables(1);

        await site.UpAsync();

        Assert.Equal(["t1"], await site.TablesAsync());
    }

    [Fact]
    public async Task An_enum_value_that_one_migration_adds_can_be_used_by_the_next()
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres))
            .Write("1_type.sql", "create type fate as enum ('kept'); create table crates (fate fate);")
            .Write("2_value.sql", "alter type fate add value 'lost';")
            .Write("3_use.sql", "insert into crates values ('lost');");

        await site.UpAsync();

        Assert.Equal(["lost"], await site.QueryAsync<string>("select fate::text from crates"));
    }

    [Fact]
    public async Task A_schema_named_as_the_user_does_not_hide_the_history()
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres)).Write("1_own.sql", "create schema authorization current_user;");
        await site.UpAsync();

        Assert.Empty(await site.UpAsync());
    }
}
