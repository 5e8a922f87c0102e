using CsCheck;
using Keelson.Tests.Queries;

namespace Keelson.Tests.Search;

[Entity("articles"), Model("search")]
public partial class Article
{
    public Guid Id { get; set; }

    [Searchable(SearchWeight.Highest)]
    public required string Title { get; set; }

    [Searchable]
    public string? Body { get; set; }

    public int Year { get; set; }
}

public class SearchTests
{
    [Theory]
    [EveryEngine("plain", "engine running", "Engines")]
    [EveryEngine("plain", "ENGINE", "Engines Ships")]
    [EveryEngine("plain", "ada@example.com", "Letters")]
    [EveryEngine("plain", "engine -steam OR", "Ships")]
    [EveryEngine("plain", " ?! ", "")]
    [EveryEngine("phrase", "steam engines", "Ships")]
    [EveryEngine("phrase", "engine steam", "")]
    [EveryEngine("prefix", "eng ste", "Ships")]
    [EveryEngine("boolean", "engine -steam", "Engines")]
    [EveryEngine("boolean", "\"steam engine\" OR lett*", "Letters Ships")]
    [EveryEngine("boolean", "-steam", "")]
    public async Task Each_mode_finds_its_rows(TestEngine engine, string mode, string text, string titles)
    {
        var db = await StartAsync(engine);
        var query = Modes(text)[Array.IndexOf(["plain", "phrase", "prefix", "boolean"], mode)];

        Assert.Equal(
            titles,
            string.Join(' ', await db.Articles.Where(a => a.Matches(query)).OrderBy(a => a.Title).Select(a => a.Title).ToListAsync()));
        Assert.Equal(
            3 - titles.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length, await db.Articles.CountAsync(a => !a.Matches(query)));
    }

    [Theory, EveryEngine]
    public async Task A_weightier_column_ranks_higher_and_a_search_can_be_narrowed(TestEngine engine)
    {
        var db = await StartAsync(engine);
        await db.Articles.InsertManyAsync(Enumerable.Range(0, 5).Select(_ => new Article { Title = "Other" }));
        var (engines, notSteam) = (SearchQuery.Plain("engine"), SearchQuery.Boolean("ships -steam"));

        Assert.Equal(["Engines", "Ships"], await db.Articles.Search(engines).Select(a => a.Title).ToListAsync());
        Assert.Equal("Ships", (await db.Articles.SingleAsync(a => a.Matches(engines, a.Body))).Title);
        Assert.Equal("Ships", (await db.Articles.SingleAsync(a => a.Matches(notSteam, a.Title))).Title);
    }

    [Theory, EveryEngine]
    public async Task The_index_follows_every_write(TestEngine engine)
    {
        var db = await StartAsync(engine);

        await db.Articles.Where(a => a.Title == "Ships").UpdateAsync(a => [a.Body.Set("Sails")]);
        await db.Articles.Where(a => a.Title == "Engines").DeleteAsync();
        await db.ExecuteAsync($"vacuum");
        await db.ExecuteAsync($"update articles set title = 'Sailing', year = 1 where title = 'Letters'");

        Assert.Equal(0, await db.Articles.Search(SearchQuery.Plain("engine")).CountAsync());
        Assert.Equal(2, await db.Articles.Search(SearchQuery.Plain("sail")).CountAsync());
    }

    [Theory, EveryEngine]
    public async Task Highlights_are_escaped_HTML(TestEngine engine)
    {
        var db = await StartAsync(engine);
        var query = SearchQuery.Plain("run");

        var rows =
            await db.Articles.OrderBy(a => a.Title).Select(a => (a.Highlight(a.Body, query), a.Snippet(a.Body, query, 3))).ToListAsync();

        Assert.Equal(
            "They <mark>run</mark> while 1 &lt; 2 &amp; &lt;b&gt;keep&lt;/b&gt; <mark>running</mark> all through the night", rows[0].Item1);
        Assert.Contains("<mark>", rows[0].Item2);
        Assert.DoesNotContain("night", rows[0].Item2);
        Assert.Equal("Write to ada@example.com", rows[1].Item1);
    }

    [Fact]
    public void Any_text_is_highlighted_with_no_database()
    {
        var query = SearchQuery.Boolean("FOX laz* -dog");

        Assert.Equal("A &lt;<mark>fox</mark>&gt;, a <mark>lazy</mark> dog.", query.Highlight("A <fox>, a lazy dog."));
        Assert.Equal("…brown <mark>fox</mark> jumps…", query.Snippet("The quick brown fox jumps over it", words: 3));
        Assert.Equal("One two…", query.Snippet("One two three", words: 2));
    }

    [Theory, EveryEngine]
    public async Task Whatever_is_typed_is_searched_for_and_never_fails(TestEngine engine)
    {
        var db = await StartAsync(engine);
        var pieces = Gen.OneOf(
            "\"", "'", "\\", "*", "-", "+", "(", ")", ":", "&", "|", "!", "<->", "^", "{c0}", " ",
            " OR ", " NOT ", "NEAR", "zz", "\0", "\ud83d", "ø");

        await pieces.Array[0, 9].Select(parts => string.Concat(parts) + " zebra").CheckAsync(60, async text =>
        {
            foreach (var query in Modes(text).Append(SearchQuery.Boolean(string.Concat(Enumerable.Repeat(text + " OR ", 500)))))
            {
                Assert.Empty(await db.Articles.Search(query).Select(a => a.Highlight(a.Title, query)).ToListAsync());
            }
        });
    }

    [Theory, EveryEngine]
    public async Task Sync_indexes_the_rows_that_are_there_and_then_has_nothing_to_do(TestEngine engine)
    {
        var db = await engine.OpenAsync("search");
        await db.ExecuteAsync(
            $"create table articles (id {engine.Pick<Sql>($"text collate nocase", $"uuid")} primary key, title text not null, body text not null)");
        await db.ExecuteAsync($"insert into articles values ({Guid.NewGuid()}, 'Engines', '')");
        await db.ExecuteAsync($"alter table articles add column year integer not null default 0");

        await db.SyncSchemaAsync();
        await db.VerifySchemaAsync();
        await db.Articles.InsertAsync(new() { Title = "Engine" });

        Assert.Equal(2, await db.Articles.Search(SearchQuery.Plain("engine")).CountAsync());
        await db.Articles.DropTableAsync();
        await db.Articles.CreateTableAsync();
        Assert.Equal(0, await db.Articles.Search(SearchQuery.Plain("engine")).CountAsync());
    }

    [Theory, EveryEngine]
    public async Task A_search_uses_the_index(TestEngine engine)
    {
        var db = await StartAsync(engine);
        await db.Articles.InsertManyAsync(Enumerable.Range(0, 2000).Select(i => new Article { Title = $"Filler {i}" }));
        await db.ExecuteAsync($"vacuum");
        await db.ExecuteAsync($"analyze");

        var plan = await db.Articles.Search(SearchQuery.Plain("engine")).ExplainAsync();

        Assert.Contains(engine.Pick("SEARCH hits USING AUTOMATIC", "Bitmap Index Scan"), plan);
        Assert.Equal(2000, (await db.Articles.Search(SearchQuery.Plain("filler")).ToListAsync()).Count);
    }

    [Theory, EveryEngine]
    public async Task A_vector_that_the_database_has_is_searched_or_refused_by_name(TestEngine engine)
    {
        var db = await StartAsync(engine);
        var query = SearchQuery.Plain("ship");
        var found =
            db.Articles.Where(_ => query.Matches($"vector", "english") && query.Rank($"vector", "english") > 0).Select(a => a.Title);
        if (!db.Supports(Capability.SearchVectors))
        {
            await FailsAsync(ErrorCode.NotSupported, () => found.ToListAsync(), "SearchVectors");
            return;
        }

        await db.ExecuteAsync($"alter table articles add vector tsvector generated always as (to_tsvector('english', title)) stored");
        Assert.Equal(["Ships"], await found.ToListAsync());
    }

    private static SearchQuery[] Modes(string text) =>
        [SearchQuery.Plain(text), SearchQuery.Phrase(text), SearchQuery.Prefix(text), SearchQuery.Boolean(text)];

    private static async Task<Database> StartAsync(TestEngine engine)
    {
        var db = await engine.SyncedAsync("search");
        await db.Articles.InsertManyAsync(
        [
            new() { Title = "Ships", Body = "Driven by a steam engine or by wind" },
            new() { Title = "Engines", Body = "They run while 1 < 2 & <b>keep</b> running all through the night" },
            new() { Title = "Letters", Body = "Write to ada@example.com" },
        ]);
        return db;
    }
}
