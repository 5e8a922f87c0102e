using System.Text;

namespace Keelson.Migrations.Tests;

public sealed class FileTests
{
    [Theory, EveryEngine("utf-8", "\r\n"), EveryEngine("utf-16", "\r\n"), EveryEngine("utf-16BE", "\n"), EveryEngine("utf-8", "\r")]
    public async Task A_file_means_the_same_with_any_byte_order_mark_and_line_ending(TestEngine engine, string encoding, string ending)
    {
        var text = "\uFEFF-- keelson:no-transaction\ncreate table a (t text);\nvacuum;\ninsert into a values ('é\n東')"
            .ReplaceLineEndings(ending);
        var site = (await Site.CreateAsync(engine)).Write("1_a.sql", Encoding.GetEncoding(encoding).GetBytes(text));

        await site.UpAsync();

        Assert.Equal(["é\n東"], await site.QueryAsync<string>("select t from a"));
    }

    [Theory, EveryEngine]
    public async Task A_carriage_return_in_a_file_of_line_feeds_is_data(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_a.sql", "create table a (t text);\ninsert into a values ('x\r\ny');");

        await site.UpAsync();

        Assert.Equal(["x\r\ny"], await site.QueryAsync<string>("select t from a"));
    }

    [Theory, EveryEngine("iso-8859-1", "2_b.sql, line 2: it is not valid UTF-8"), EveryEngine("utf-16", "2_b.sql")]
    public async Task A_file_whose_encoding_would_be_a_guess_is_refused_before_anything_runs(
        TestEngine engine, string encoding, string words)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1)
            .Write("2_b.sql", Encoding.GetEncoding(encoding).GetBytes("select 1;\n-- café"));

        Assert.Contains(words, (await site.UpFailsAsync()).Message);
        Assert.Empty(await site.TablesAsync(withHistory: true));
    }

    [Theory, EveryEngine(""), EveryEngine("-- nothing\n/* at; all */"), EveryEngine(";;"), EveryEngine("-- Keelson: after lunch, a note")]
    public async Task A_file_with_no_statement_is_recorded(TestEngine engine, string text)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_a.sql", text);

        await site.UpAsync();

        Assert.Equal(["1_a Applied"], await site.StatesAsync());
    }

    [Theory]
    [InlineData("1_a.sql", "\n-- keelson:no-transacton\nselect 1", "line 2: 'keelson:no-transacton' is not a directive")]
    [InlineData("1_a.sql", "select 1;\n-- keelson: no-transaction", "comes after a statement")]
    [InlineData("1_a.sql", "-- keelson:after\n", "names no migration")]
    [InlineData("1_a.sql", "-- keelson:after soon\n", "'soon' names no migration")]
    [InlineData("1_a.sql", "-- keelson:format 2\n", "Update Keelson")]
    [InlineData("1_a.sql", "-- +goose Upp\n", "not one of goose's annotations")]
    [InlineData("1_a.sql", "select 1;\n-- migrate:up\n", "must start with")]
    [InlineData("1_a.sql", "create table a (\nn\u00A0int)", "line 2: it has the invisible character U+00A0")]
    [InlineData("1_a.sql", "select '\u00A0';\n\uFEFFselect 1", "line 2: it has the invisible character U+FEFF")]
    [InlineData("1_a.down.sql", "", "has no file")]
    [InlineData("1a.sql", "", "its version cannot be read")]
    [InlineData("V1_a.sql", "", "its version cannot be read")]
    [InlineData("B1__a.sql", "", "baseline")]
    [InlineData("05_again.sql", "", "has the same version")]
    public async Task A_file_that_cannot_be_understood_is_an_error(string name, string text, string words)
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite)).WithTables(5).Write(name, text);

        var failure = await site.UpFailsAsync();

        Assert.Contains(words, failure.Message);
        Assert.Contains(name, failure.Message);
    }

    [Theory, EveryEngine]
    public async Task Only_this_engine_s_migrations_run_and_a_stray_script_is_reported(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine))
            .Write($"{engine}/1_a.UP.SQL", "create table a (t text); insert into a values ('-- keelson:nonsense')")
            .Write($"{engine}/1_a.snapshot.json", "{}")
            .Write($"{engine}/._1_a.sql", [0, 5, 22])
            .Write($"{engine}/notes.sql", [0xFF])
            .Write("other/2_b.sql", "nonsense");

        var report = await site.Migrator.UpAsync();

        Assert.Equal(["1_a"], report.Names());
        Assert.Contains("notes.sql is not run", Assert.Single(report.Warnings));
    }

    [Theory]
    [InlineData("create function f() returns int language plpgsql as $fn$ begin perform 1; return 7; end $fn$;")]
    [InlineData("create function f() returns int language sql begin atomic select 1; select case when true then 7 end; end;")]
    [InlineData("create function bump_atomic_tally() returns int language sql as $$ select 7; $$;"
        + "alter function bump_atomic_tally rename to f")]
    [InlineData("/* a /* nested; */ it's */ create function f() returns int language sql return length(E'\\';\\\\;abc');")]
    public async Task A_function_s_body_is_not_cut(string sql)
    {
        var site = (await Site.CreateAsync(TestEngine.Postgres)).Write("1_f.sql", $"{sql};\ncreate table a as select f() as n;");

        await site.UpAsync();

        Assert.Equal([7], await site.QueryAsync<int>("select n from a"));
    }

    [Fact]
    public async Task A_trigger_s_body_is_not_cut()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite)).Write("1_t.sql", """
            create table a (n int); create table log (t text);
            create trigger noted after insert on a begin
                insert into log values ('größe; 東京');
                insert into log select case when new.n > 0 then 'tab delimiter crate' end;
            end;
            insert into a values (1)
            """);

        await site.UpAsync();

        Assert.Equal(["größe; 東京", "tab delimiter crate"], await site.QueryAsync<string>("select t from log"));
    }
}
