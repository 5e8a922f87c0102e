namespace Keelson.Migrations.Tests;

public sealed class TransactionTests
{
    private const string Start = "-- keelson:no-transaction\ncreate table a (n int);\ninsert into a values (1);\n";

    [Theory, EveryEngine]
    public async Task A_migration_outside_a_transaction_says_what_stuck_and_resumes(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_x.sql", $"{Start}insert into nope values (2);\ncreate table b (n int);");

        var failure = await site.UpFailsAsync();

        Assert.Equal(4, failure.Line);
        Assert.Contains("2 of its 4 statements, through the one at line 3", failure.Message);
        Assert.DoesNotContain("rolled back", failure.Message);
        Assert.Equal(2, Assert.Single((await site.Migrator.StatusAsync()).Pending).StatementsDone);
        Assert.Contains("half applied", (await Assert.ThrowsAsync<MigrationException>(() => site.DownAsync())).Message);

        await site.Write("1_x.sql", $"{Start}insert into a values (2);\ncreate table b (n int);").UpAsync();
        Assert.Equal([1, 2], await site.QueryAsync<int>("select n from a order by n"));
        Assert.Equal(["1_x Applied"], await site.StatesAsync());
    }

    [Theory, EveryEngine]
    public async Task An_edit_to_what_stuck_is_refused_until_repair_accepts_it(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_x.sql", $"{Start}select nope;");
        await site.UpFailsAsync();
        site.Write("1_x.sql", Start.Replace("(1)", "(5)", StringComparison.Ordinal));

        Assert.Contains("edited since", (await site.UpFailsAsync()).Message);
        await site.Migrator.RepairAsync();
        Assert.Equal(["1_x"], await site.UpAsync());
        Assert.Equal([1], await site.QueryAsync<int>("select n from a"));
    }

    [Theory, EveryEngine]
    public async Task Repair_skips_a_statement_that_took_effect_unrecorded(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_x.sql", $"{Start}create table b (n int);\ncreate table c (n int);");
        await site.Db.ExecuteAsync($"create table b (n int)");
        await site.UpFailsAsync();

        Assert.Contains("have repair skip it", (await site.UpFailsAsync()).Message);
        await site.Migrator.RepairAsync(new() { Unfinished = UnfinishedRepair.SkipStatement });
        await site.UpAsync();
        Assert.Equal(["a", "b", "c"], await site.TablesAsync());
    }

    [Theory, EveryEngine(UnfinishedRepair.MarkApplied, "1_x Applied"), EveryEngine(UnfinishedRepair.MarkPending, "1_x Pending")]
    public async Task Repair_settles_an_unfinished_migration_either_way(TestEngine engine, UnfinishedRepair how, string state)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_x.sql", $"{Start}select nope;");
        await site.UpFailsAsync();

        await site.Migrator.RepairAsync(new() { Unfinished = how });

        Assert.Equal([state], await site.StatesAsync());
    }

    [Theory, EveryEngine]
    public async Task A_revert_outside_a_transaction_resumes_too(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1)
            .Write("1_t1.down.sql", "-- keelson:no-transaction\ndrop table t1; drop table x;");
        await site.UpAsync();
        await Assert.ThrowsAsync<MigrationException>(() => site.DownAsync());

        Assert.Contains("half reverted", (await site.UpFailsAsync()).Message);
        await site.Db.ExecuteAsync($"create table x (n int)");
        await site.DownAsync();
        Assert.Equal(["1_t1 Pending"], await site.StatesAsync());
    }

    [Theory, EveryEngine]
    public async Task A_file_s_own_transactions_commit_with_their_record(TestEngine engine)
    {
        const string first = "BEGIN;\ncreate table a (n int);\nCOMMIT;\nbegin transaction;\ninsert into a values (1);\n";
        var site = (await Site.CreateAsync(engine)).Write("1_x.sql", $"{first}select nope;\ncommit;");

        Assert.Contains("1 of its 3 statements", (await site.UpFailsAsync()).Message);
        await site.Write("1_x.sql", $"{first}commit;").UpAsync();
        Assert.Equal([1], await site.QueryAsync<int>("select n from a"));
    }

    [Theory, EveryEngine("begin;\nselect 1;", "never committed"), EveryEngine("select 1;\nrollback;", "roll back")]
    [EveryEngine("create table x (n int);\nvacuum;", "keelson:no-transaction")]
    public async Task What_would_break_the_transaction_is_refused_before_anything_runs(TestEngine engine, string sql, string advice)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1).Write("2_x.sql", sql);

        Assert.Contains(advice, (await site.UpFailsAsync()).Message);
        Assert.Empty(await site.TablesAsync());
    }

    [Theory, EveryEngine]
    public async Task A_file_that_holds_only_what_cannot_run_in_a_transaction_needs_no_marker(TestEngine engine) =>
        Assert.Equal(["1_x"], await (await Site.CreateAsync(engine)).Write("1_x.up.sql", "vacuum;").UpAsync());

    [Fact]
    public async Task A_resumed_concurrent_build_replaces_the_invalid_index_and_keeps_its_settings()
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres))
            .Write("1_a.sql", "create schema north; create table north.a (n int); insert into north.a values (1), (1);")
            .Write("2_ix.sql", "set search_path = north;\ncreate unique index concurrently if not exists \"Ix\" on a (n);");
        await site.UpFailsAsync();
        await site.Db.ExecuteAsync($"delete from north.a");

        await site.UpAsync();

        Assert.Equal([true], await site.QueryAsync<bool>("select indisvalid from pg_index where indrelid = 'north.a'::regclass"));
    }

    [Fact]
    public async Task A_migration_s_settings_end_with_it_and_the_program_s_own_stay()
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres)).WithTables(2)
            .Write("1_x.sql", "set search_path = ''; set work_mem = '9MB';");
        await using var connection = new Npgsql.NpgsqlConnection(ConnectionString(new(site.Url)));
        await connection.OpenAsync();
        await using var db = Database.Open(connection);
        await db.ExecuteAsync($"set work_mem = '7MB'");

        await (site with { Db = db }).UpAsync();

        Assert.Equal(["t2"], await site.TablesAsync());
        Assert.Equal("7MB", await db.ScalarAsync<string>($"show work_mem"));

        static string ConnectionString(UriBuilder url) =>
            $"Host={url.Host};Port={url.Port};Username={url.UserName};Password={url.Password};Database={url.Path[1..]};Pooling=false";
    }

    [Fact]
    public async Task A_rebuild_by_hand_on_sqlite_fires_no_cascade_and_foreign_keys_hold_afterwards()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite))
            .Write("1_a.sql", """
                create table pallets (id integer primary key);
                create table crates (pallet_id int references pallets on delete cascade);
                insert into pallets values (1); insert into crates values (1);
                """)
            .Write("2_b.sql", """
                pragma foreign_keys = off;
                begin;
                create table fresh (id integer primary key, bay int default 4);
                insert into fresh (id) select id from pallets;
                drop table pallets;
                alter table fresh rename to pallets;
                commit;
                """);

        await site.UpAsync();

        Assert.Equal([1], await site.QueryAsync<int>("select pallet_id from crates"));
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => site.Db.ExecuteAsync($"insert into crates values (9)"));
    }
}
