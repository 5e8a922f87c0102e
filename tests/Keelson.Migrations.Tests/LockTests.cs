namespace Keelson.Migrations.Tests;

public sealed class LockTests
{
    [Theory, EveryEngine]
    public async Task Eight_processes_migrate_one_empty_database_and_each_migration_runs_once(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_runs.sql", "create table runs (n int);");
        foreach (var n in Enumerable.Range(2, 19))
        {
            site.Write($"{n}_run.sql", $"{(n % 2 == 0 ? "-- keelson:no-transaction" : "")}\ninsert into runs values ({n});");
        }

        var hosts = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Programs.StartHostAsync([site.Url, site.Folder])));
        Array.ForEach(hosts, host => host.StandardInput.Close());
        var outputs = await Task.WhenAll(hosts.Select(Programs.FinishAsync));

        Assert.Equal(20, string.Concat(outputs).Count(letter => letter == '\n'));
        Assert.Equal(Enumerable.Range(2, 19), await site.QueryAsync<int>("select n from runs order by n"));
    }

    [Theory, EveryEngine]
    public async Task The_lock_holds_across_processes_and_dies_with_one_that_is_killed_mid_migration(TestEngine engine)
    {
        var site = await Site.CreateAsync(engine);
        var host = await Programs.StartHostAsync([site.Url], hangs: true);
        host.StandardInput.Close();
        Assert.Equal("hanging", await host.StandardOutput.ReadLineAsync());
        MigratorOptions options = new() { Models = ["host"] };

        var refusal = await Assert.ThrowsAsync<KeelsonException>(() => site.Db.MigrateAsync(options with { LockTimeout = TimeSpan.Zero }));
        var report = await site.Db.MigrateAsync(options with { Progress = _ => host.Kill() });

        Assert.Equal(ErrorCode.Timeout, refusal.Code);
        Assert.Equal(["host/2_hang_on_request"], report.Names());
        Assert.Equal(["code", "file"], await site.QueryAsync<string>("select place from visits order by 1"));
    }

    [Theory, EveryEngine]
    public async Task A_process_that_is_killed_outside_a_transaction_is_resumed_with_no_row_written_twice(TestEngine engine)
    {
        var inserts = string.Concat(Enumerable.Range(0, 300).Select(n => $"insert into t1 values ({n});\n"));
        var site = (await Site.CreateAsync(engine)).WithTables(1).Write("2_rows.sql", $"-- keelson:no-transaction\n{inserts}");
        await site.UpAsync(new() { Count = 1 });
        var host = await Programs.StartHostAsync([site.Url, site.Folder]);
        host.StandardInput.Close();
        while (!host.HasExited && await site.Db.ScalarAsync<long>($"select count(*) from t1") == 0)
        {
            await Task.Delay(1);
        }

        host.Kill();
        await site.UpAsync();

        Assert.Equal(Enumerable.Range(0, 300), await site.QueryAsync<int>("select n from t1 order by n"));
    }

    [Theory, EveryEngine]
    public async Task A_cancelled_run_lets_go_of_the_lock(TestEngine engine)
    {
        using var cancel = new CancellationTokenSource();
        var site = (await Site.CreateAsync(engine)).WithTables(1);
        site.Options = new() { Progress = _ => cancel.Cancel() };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => site.Migrator.UpAsync(null, cancel.Token));

        var other = site with { Db = TestScope.Own(Database.Open(site.Url)), Options = new() { LockTimeout = TimeSpan.Zero } };

        Assert.Equal(["1_t1"], await other.UpAsync());
    }

    [Fact]
    public async Task A_concurrent_index_build_finishes_while_another_runner_waits()
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres)).WithTables(1).Write("2_ix.sql", "create index concurrently ix on t1 (n);");
        using var waiting = new ManualResetEventSlim();
        Task<string[]>? second = null;
        site.Options = new() { Progress = StartSecond };

        Assert.Equal(["1_t1", "2_ix"], await site.UpAsync());
        Assert.Empty(await second!);
        Assert.Equal([true], await site.QueryAsync<bool>("select indisvalid from pg_index where indexrelid = 'ix'::regclass"));
        Assert.Equal(["1_t1 Applied", "2_ix Applied"], await site.StatesAsync());

        void StartSecond(MigrationProgress progress)
        {
            second ??= Task.Run(() => (site with { Options = new() { Progress = _ => waiting.Set() } }).UpAsync());
            waiting.Wait();
        }
    }
}
