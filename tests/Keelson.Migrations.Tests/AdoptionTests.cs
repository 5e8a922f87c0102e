using System.Security.Cryptography;

namespace Keelson.Migrations.Tests;

public sealed class AdoptionTests
{
    private const string Goose = "create table goose_db_version (id int, version_id bigint, is_applied boolean, tstamp timestamp);"
        + "insert into goose_db_version (id, version_id, is_applied) values ";

    private const string Golang =
        "create table schema_migrations (version bigint primary key, dirty boolean); insert into schema_migrations values ";

    private const string Flyway = "create table flyway_schema_history (installed_rank int, version varchar(50), description varchar(200), "
        + "type varchar(20), script varchar(1000), checksum int, success boolean); insert into flyway_schema_history values ";

    [Theory]
    [EveryEngine("goose", $"{Goose}(1, 0, true), (2, 1, true), (3, 2, true), (4, 3, true), (5, 3, false)")]
    [EveryEngine("golang-migrate", $"{Golang}(2, false)")]
    [EveryEngine("dbmate", "create table schema_migrations (version varchar(128)); insert into schema_migrations values ('001'), ('002')")]
    [EveryEngine("Flyway", $"{Flyway}(1, '2.0', '<< Flyway Baseline >>', 'BASELINE', '', null, true), "
        + "(2, '3', 't3', 'SQL', '', null, true), (3, '3', 't3', 'UNDO_SQL', '', null, true)")]
    public async Task What_another_tool_applied_does_not_run_again_until_it_is_reverted(TestEngine engine, string tool, string history)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2, 3);
        await site.Db.ExecuteScriptAsync($"{history}; create table t1 (n int); create table t2 (n int);");

        Assert.Equal([tool, tool], (await site.Migrator.StatusAsync()).Applied.Select(one => one.Origin));
        Assert.Equal(["3_t3"], await site.UpAsync());
        for (var round = 0; round < 2; round++)
        {
            Assert.Equal(["3_t3", "2_t2", "1_t1"], await site.DownAsync(new() { To = "0" }));
            Assert.Equal(["1_t1", "2_t2", "3_t3"], await site.UpAsync());
        }
    }

    [Theory, EveryEngine]
    public async Task What_the_other_tool_applies_later_is_adopted_too(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1);
        await site.UpAsync();
        await site.Db.ExecuteScriptAsync($"{Goose}(1, 1, true), (2, 2, true)");

        var report = await site.WithTables(2, 3).Migrator.UpAsync();

        Assert.Equal(["3_t3"], report.Names());
        Assert.EndsWith("goose_db_version: 2_t2.", Assert.Single(report.Warnings));
    }

    [Theory, EveryEngine]
    public async Task A_file_that_arrives_below_an_adopted_version_is_late(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 3);
        await site.Db.ExecuteScriptAsync($"{Golang}(3, false)");
        await site.UpAsync();

        Assert.Equal(["2_t2"], await site.WithTables(2).UpAsync());
    }

    [Theory, EveryEngine]
    public async Task A_migration_that_the_other_tool_left_dirty_waits_for_repair(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);
        await site.Db.ExecuteScriptAsync($"{Golang}(2, true)");

        Assert.Contains("2_t2 failed under golang-migrate", (await site.UpFailsAsync()).Message);
        await site.Migrator.RepairAsync(new() { Unfinished = UnfinishedRepair.MarkPending });
        Assert.Equal(["2_t2"], await site.UpAsync());
    }

    [Theory, EveryEngine]
    public async Task A_history_that_is_ahead_of_the_folder_stops_up_and_an_unrelated_one_does_not(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1);
        await site.Db.ExecuteScriptAsync($"{Goose}(1, 77, true); {Golang}(9, false)");

        Assert.Contains("9 is in the history", (await site.UpFailsAsync()).Message);
        await site.Db.ExecuteAsync($"drop table schema_migrations");
        Assert.Equal(["1_t1"], await site.UpAsync());
    }

    [Theory, EveryEngine]
    public async Task A_history_under_another_name_is_adopted_when_it_is_named(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);
        site.Options = new() { AdoptFrom = "ours" };
        Assert.Contains("Cannot adopt", (await site.UpFailsAsync()).Message);

        await site.Db.ExecuteScriptAsync($"{Goose}(1, 1, true); alter table goose_db_version rename to ours");
        Assert.Equal(["2_t2"], await site.UpAsync());
    }

    // The CRC-32 of "123456789" is that algorithm's published check value, CBF43926.
    [Theory, EveryEngine]
    public async Task Flyway_s_checksums_tell_an_edit_and_a_repeatable_migration_that_is_due(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("V1__a.sql", "\uFEFF1234\r\n56789\r\n").Write("V2__b.sql", "edited")
            .Write("R__same_view.sql", "123456789").Write("R__other.sql", "changed");
        await site.Db.ExecuteScriptAsync($"""
            {Flyway}(1, '1', 'a', 'SQL', '', -873187034, true), (2, '2', 'b', 'SQL', '', 5, true),
            (3, null, 'same view', 'SQL', '', 5, true),
            (4, null, 'same view', 'SQL', '', -873187034, true), (5, null, 'other', 'SQL', '', 5, true)
            """);

        Assert.Equal(["V1__a Applied", "V2__b Edited", "R__other Pending", "R__same_view Applied"], await site.StatesAsync());
    }

    [Theory, EveryEngine]
    public async Task The_history_of_sqlx_can_be_kept_in_step(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 3).Write("2_add_bio.sql", "select 1;\r\n");
        await site.UpAsync(new() { Count = 1 });
        site.Options = new() { KeepSqlxHistory = true };

        await site.UpAsync();
        await site.DownAsync();

        Assert.Equal(
            ["t1", "add bio"], await site.QueryAsync<string>("select description from _sqlx_migrations where success order by version"));
        Assert.Equal(
            [SHA384.HashData("select 1;\r\n"u8)], await site.QueryAsync<byte[]>("select checksum from _sqlx_migrations where version = 2"));

        await site.Db.ExecuteAsync($"delete from _sqlx_migrations where version = 2");
        Assert.Equal(["2_add_bio", "3_t3"], await site.UpAsync());
    }

    [Theory, EveryEngine]
    public async Task The_checksums_of_sqlx_tell_an_edit_from_another_line_ending(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_a.sql", "select 1;\r\n").Write("2_b.sql", "select 2;");
        site.Options = new() { KeepSqlxHistory = true };
        await site.UpAsync();
        await site.Db.ExecuteAsync($"drop table keelson_migrations");

        site.Write("1_a.sql", "select 1;\n").Write("2_b.sql", "select 3;").Options = new();

        Assert.Equal(["1_a Applied", "2_b Edited"], await site.StatesAsync());
    }
}
