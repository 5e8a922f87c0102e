namespace Keelson.Migrations.Tests;

public sealed class DumpTests
{
    [Fact]
    public async Task The_output_of_pg_dump_is_a_migration()
    {
        string?[] labels = ["it's; \\ \"here\"", "tab\tline\r\nfeed\v\b", "\\N", null, "", "\\.", "東京 \\u0041 $$ /* --"];
        var source = await Site.CreateAsync(TestEngine.Postgres);
        await source.Db.ExecuteScriptAsync("""
            create type fate as enum ('kept');
            create table "Crates" (id int generated always as identity primary key, label text, data bytea default '\x00ff',
                tags text[] default '{"a b",c}', fate fate default 'kept', twice int generated always as (id * 2) stored);
            create table empty (n int);
            create table many as select generate_series(1, 10001) as n;
            create function f() returns int language sql begin atomic select 1; select 2; end;
            """);
        foreach (var label in labels)
        {
            await source.Db.ExecuteAsync($"insert into \"Crates\" (label) values ({label})");
        }

        var site = (await Site.CreateAsync(TestEngine.Postgres)).Write("1_dump.sql", await Programs.RunAsync("pg_dump", [source.Url]))
            .Write("2_next.sql", "insert into \"Crates\" (label) values ('next');");
        await site.UpAsync();

        const string rows = "select c::text from \"Crates\" c where id <= 7 order by id";
        Assert.Equal(await source.QueryAsync<string>(rows), await site.QueryAsync<string>(rows));
        Assert.Equal([8], await site.QueryAsync<int>("select id from \"Crates\" where label = 'next'"));
        Assert.Equal([10001], await site.QueryAsync<int>("select count(*) from many"));
    }

    [Theory]
    [InlineData("\\restrict k\nselect 1;\n\\connect other\n", 3, "\\connect is a command of psql")]
    [InlineData("create table a (n int);\ncopy a (n) from stdin;\n1\n2\n", 2, "cut short")]
    [InlineData("copy a from stdin with (format csv);\n\\.\n", 1, "no options")]
    [InlineData("create table a (t text);\ncopy a (t) from stdin;\nit's\n\\.\nselect nope;", 5, "nope")]
    public async Task A_fault_in_a_dump_is_reported_at_its_own_line(string text, int line, string words)
    {
        var failure = await (await Site.CreateAsync(TestEngine.Postgres)).Write("1_dump.sql", text).UpFailsAsync();

        Assert.Equal(line, failure.Line);
        Assert.Contains(words, failure.Message);
    }

    [Fact]
    public async Task The_output_of_the_sqlite_shell_s_dump_is_a_migration()
    {
        var source = await Site.CreateAsync(TestEngine.Sqlite);
        await source.Db.ExecuteScriptAsync("""
            create table crates (pallet_id int references pallets);
            create table pallets (id integer primary key autoincrement);
            insert into pallets values (4); insert into crates values (4);
            """);
        var site = (await Site.CreateAsync(TestEngine.Sqlite)).Write("1_dump.sql", await Programs.ShellAsync(source, ".dump\n"));

        await site.UpAsync();

        Assert.Equal([4], await site.QueryAsync<int>("select pallet_id from crates"));
    }
}
