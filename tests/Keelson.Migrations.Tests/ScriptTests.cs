namespace Keelson.Migrations.Tests;

public sealed class ScriptTests
{
    [Theory, EveryEngine]
    public async Task A_script_run_in_the_shell_leaves_the_history_that_up_and_down_would(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 3)
            .Write("2_it's.sql", "-- keelson:no-transaction\ncreate table t2 (n int); vacuum");

        await Programs.ShellAsync(site, site.Migrator.Script(new() { To = "1" }));
        await Programs.ShellAsync(site, site.Migrator.Script(new() { From = "1" }));
        Assert.Equal(["1_t1 Applied", "2_it's Applied", "3_t3 Applied"], await site.StatesAsync());

        await Programs.ShellAsync(site, site.Migrator.Script(new() { Down = true, To = "2" }));
        Assert.Equal(["t1", "t2"], await site.TablesAsync());
        Assert.Equal(["3_t3"], await site.UpAsync());
        Assert.Contains("irreversible", Assert.Throws<MigrationException>(() => site.Migrator.Script(new() { Down = true })).Message);
    }

    [Fact]
    public async Task An_idempotent_script_suits_a_database_at_any_version()
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres)).WithTables(1, 4)
            .Write("2_f.sql", "set search_path = ''; create function public.f() returns int language sql as $k$ select 7 $k$; select 1;")
            .Write("3_ix.sql", "-- keelson:no-transaction\ninsert into t1 values (f()); create index concurrently ix on t1 (n);");
        await site.UpAsync(new() { Count = 1 });
        var script = site.Migrator.Script(new() { Idempotent = true });

        await Programs.ShellAsync(site, script);
        await Programs.ShellAsync(site, script);

        Assert.Equal([7], await site.QueryAsync<int>("select n from t1"));
        Assert.Empty(await site.UpAsync());
    }

    [Fact]
    public async Task Sqlite_refuses_an_idempotent_script_by_name()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite)).WithTables(1);

        Assert.Contains("SQLite", Assert.Throws<KeelsonException>(() => site.Migrator.Script(new() { Idempotent = true })).Message);
    }

    [Fact]
    public async Task A_script_stops_at_a_rebuild_that_does_not_know_of_a_column()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite))
            .Write("1_a.sql", "create table a (n int, gone int, merged int); insert into a values (1, 2, 3);")
            .Write("2_b.sql", """
                CREATE TABLE "keelson_new_a" (
                    -- keelson:rebuild v1 "a"
                    -- keelson:rebuild drop column "gone"
                    "n" int
                );
                INSERT INTO "keelson_new_a" ("n") SELECT "n" FROM "a";
                DROP TABLE "a";
                ALTER TABLE "keelson_new_a" RENAME TO "a";
                """);

        var failure = await Assert.ThrowsAnyAsync<Exception>(() => Programs.ShellAsync(site, site.Migrator.Script()));
        Assert.Contains("would lose a column", failure.Message);
        Assert.Equal([3], await site.QueryAsync<int>("select merged from a"));

        await site.Db.ExecuteAsync($"alter table a drop column merged");
        await Programs.ShellAsync(site, site.Migrator.Script(new() { From = "1" }));
        Assert.Equal(["n"], await site.QueryAsync<string>("select name from pragma_table_info('a')"));
    }

    [Fact]
    public async Task A_script_that_rebuilds_a_table_on_sqlite_loses_nothing_or_stops()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite))
            .Write("1_a.sql", """
                create table pallets (id integer primary key autoincrement);
                create table crates (pallet_id int references pallets on delete cascade);
                insert into pallets values (1), (8); insert into crates values (1); delete from pallets where id = 8;
                create view all_pallets as select id from pallets;
                create trigger noted after insert on pallets begin select 1; end;
                """)
            .Write("2_b.sql", """
                create table fresh (id integer primary key autoincrement, bay int default 4);
                insert into fresh (id) select id from pallets;
                drop table pallets;
                alter table fresh rename to pallets;
                """);

        var failure = await Assert.ThrowsAnyAsync<Exception>(() => Programs.ShellAsync(site, site.Migrator.Script()));
        Assert.Contains("would lose a column, index or trigger", failure.Message);
        await site.Db.ExecuteAsync($"drop trigger noted");
        await Programs.ShellAsync(site, site.Migrator.Script(new() { From = "1" }));

        Assert.Equal([8], await site.QueryAsync<int>("select seq from sqlite_sequence"));
        Assert.Equal([1], await site.QueryAsync<int>("select pallet_id from crates"));
    }
}
