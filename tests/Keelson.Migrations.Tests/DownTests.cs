namespace Keelson.Migrations.Tests;

public sealed class DownTests
{
    [Theory, EveryEngine]
    public async Task Down_reverts_one_a_count_or_to_a_version(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2, 3, 4, 5, 6);
        await site.UpAsync();

        Assert.Equal(["6_t6"], await site.DownAsync());
        Assert.Equal(["5_t5", "4_t4"], await site.DownAsync(new() { Count = 2 }));
        Assert.Equal(["3_t3"], await site.DownAsync(new() { To = "2" }));
        Assert.Equal(["2_t2", "1_t1"], await site.DownAsync(new() { To = "0", DryRun = true }));
        Assert.Equal(["t1", "t2"], await site.TablesAsync());
        Assert.Equal(["2_t2", "1_t1"], await site.DownAsync(new() { To = "0" }));
        Assert.Empty(await site.DownAsync());
    }

    [Theory, EveryEngine]
    public async Task Down_starts_with_the_one_that_was_applied_last(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(10, 30);
        await site.UpAsync();
        await site.WithTables(20).UpAsync();

        Assert.Equal(["20_t20", "30_t30"], await site.DownAsync(new() { Count = 2 }));
    }

    [Theory, EveryEngine("2_x.sql", "select 1"), EveryEngine("2_x.up.sql", "-- keelson:irreversible\nselect 1")]
    public async Task An_irreversible_migration_stops_down_before_anything_runs(TestEngine engine, string file, string text)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(3).Write(file, text);
        await site.UpAsync();

        var failure = await Assert.ThrowsAsync<MigrationException>(() => site.DownAsync(new() { Count = 2 }));

        Assert.Contains("2_x is irreversible", failure.Message);
        Assert.Equal(["t3"], await site.TablesAsync());
        Assert.Equal(["3_t3", "2_x"], await site.DownAsync(new() { Count = 2, Fake = true }));
    }

    [Theory, EveryEngine]
    public async Task Redo_runs_an_edited_migration_as_it_now_is(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);
        await site.UpAsync();
        site.Write("2_t2.up.sql", "create table t2 (n int); insert into t2 values (7);");

        Assert.Equal(["Revert 2_t2", "Apply 2_t2"], (await site.Migrator.RedoAsync()).Actions());
        Assert.Equal([7], await site.QueryAsync<int>("select n from t2"));
        Assert.False((await site.Migrator.StatusAsync()).HasProblems);
    }

    [Theory, EveryEngine]
    public async Task Reset_goes_all_the_way_down_and_up_once_it_is_confirmed(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);
        await site.UpAsync(new() { Count = 1 });
        await site.Db.ExecuteAsync($"insert into t1 values (1)");
        string[] steps = ["Revert 1_t1", "Apply 1_t1", "Apply 2_t2"];

        Assert.Equal(steps, (await site.Migrator.ResetAsync(Consent.DryRun)).Actions());
        Assert.Single(await site.QueryAsync<int>("select n from t1"));
        Assert.Equal(steps, (await site.Migrator.ResetAsync(Consent.Confirmed)).Actions());
        Assert.Empty(await site.QueryAsync<int>("select n from t1"));
    }

    [Theory, EveryEngine]
    public async Task A_failed_revert_leaves_the_migration_applied(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1).Write("1_t1.down.sql", "drop table t1;\ndrop table nope;");
        await site.UpAsync();

        var failure = await Assert.ThrowsAsync<MigrationException>(() => site.DownAsync());

        Assert.Matches(@"(?s)1_t1\.down\.sql.*line 2.*still applied", failure.Message);
        Assert.Equal(["t1"], await site.TablesAsync());
    }
}
