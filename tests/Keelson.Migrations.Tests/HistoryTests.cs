namespace Keelson.Migrations.Tests;

public sealed class HistoryTests
{
    [Theory, EveryEngine]
    public async Task An_edit_stops_up_until_repair_accepts_it(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1);
        await site.UpAsync();
        site.WithTables(2).Write("1_t1.up.sql", "create table t1 (m int);\n");

        Assert.Contains("1_t1 was edited", (await site.UpFailsAsync()).Message);
        Assert.Single((await site.Migrator.RepairAsync(new() { DryRun = true })).Steps);
        Assert.Equal(["1_t1 Edited", "2_t2 Pending"], await site.StatesAsync());
        Assert.Equal(["AcceptEdit 1_t1"], (await site.Migrator.RepairAsync()).Actions());
        Assert.Equal(["2_t2"], await site.UpAsync());
    }

    [Theory, EveryEngine]
    public async Task A_missing_migration_stops_up_until_it_is_allowed_or_forgotten(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);
        await site.UpAsync();
        site.Delete("2_*");

        Assert.Contains("2_t2 is in the history", (await site.UpFailsAsync()).Message);
        Assert.Contains("2_t2", Assert.Single((await site.Migrator.RepairAsync()).Warnings));

        site.Options = new() { AllowMissing = true };
        Assert.Contains("2_t2", Assert.Single((await site.Migrator.UpAsync()).Warnings));
        Assert.Contains("2_t2 is missing", (await Assert.ThrowsAsync<MigrationException>(() => site.DownAsync())).Message);

        await site.Migrator.RepairAsync(new() { ForgetMissing = true });
        Assert.Equal(["1_t1 Applied"], await site.StatesAsync());
    }

    [Theory]
    [EveryEngine("create table a (n int);\r\nselect 1;\r\n")]
    [EveryEngine("\uFEFFcreate table a (n int);\nselect 1;")]
    [EveryEngine("create table a (n int);\r\nselect 1;\n\n")]
    [EveryEngine("-- keelson:allow some-rule\ncreate table a (n int); -- keelson:allow another\nselect 1;\n")]
    public async Task A_file_that_was_only_saved_otherwise_and_moved_is_unchanged(TestEngine engine, string text)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_a.sql", "create table a (n int);\nselect 1;\n");
        await site.UpAsync();

        var moved = (site with { Folder = TestScope.Folder() }).Write($"{engine}/0001_a.up.sql", text);

        Assert.Equal(["0001_a Applied"], await moved.StatesAsync());
    }

    [Theory, EveryEngine]
    public async Task The_checksum_is_the_sha256_of_the_text(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_a.sql", "select 1\n");

        await site.UpAsync();

        Assert.Equal(
            [Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData("select 1"u8))],
            await site.QueryAsync<string>("select checksum from keelson_migrations where format = 1"));
    }

    [Theory, EveryEngine]
    public async Task The_history_can_have_any_name(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1);
        site.Options = new() { HistoryTable = "Our \"log\"" };

        await site.UpAsync();

        Assert.Equal(["Our \"log\"", "t1"], await site.TablesAsync(withHistory: true));
        Assert.Empty(await site.UpAsync());
    }

    [Fact]
    public async Task The_history_can_have_a_schema_where_the_engine_has_them()
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres)).WithTables(1);
        var sqlite = await Site.CreateAsync(TestEngine.Sqlite, site.Folder);
        site.Options = sqlite.Options = new() { HistorySchema = "Ops" };

        await site.UpAsync();

        Assert.Equal(["1"], await site.QueryAsync<string>("select version from \"Ops\".keelson_migrations"));
        Assert.Equal(ErrorCode.NotSupported, (await Assert.ThrowsAsync<KeelsonException>(() => sqlite.UpAsync())).Code);
    }

    [Theory, EveryEngine("update keelson_migrations set format = 2", "Update Keelson")]
    [EveryEngine("alter table keelson_migrations drop column origin", "is not a history")]
    public async Task A_history_of_another_format_is_refused(TestEngine engine, string change, string advice)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1);
        await site.UpAsync();
        await site.Db.ExecuteScriptAsync(change);

        Assert.Contains(advice, (await site.UpFailsAsync()).Message);
    }
}
