namespace Keelson.Tests.Relations;

public class IncludeTests
{
    [Theory, EveryEngine]
    public async Task A_loaded_list_with_no_rows_is_empty_and_one_that_is_not_loaded_is_null(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();

        var writers = await db.Writers.Include(w => w.Books).OrderBy(w => w.Id).ToListAsync();

        Assert.Equal(["A1 A2 A3", "B1", ""], writers.Select(w => w.Books.Titles()));
        Assert.All(writers, writer => Assert.Null(writer.Pupils));
        Assert.Equal(2, log.Statements.Count);
    }

    [Theory, EveryEngine]
    public async Task A_page_counts_parents_and_not_joined_rows(TestEngine engine)
    {
        var db = await engine.SyncedAsync("library");
        await db.Writers.SaveGraphAsync(
            "abc".Select(name => new Writer { Name = $"{name}", Books = [.. "1234".Select(n => new Book { Title = $"{name}{n}" })] }));

        var page = await db.Writers.Include(w => w.Books).OrderBy(w => w.Name).Skip(1).Take(2).ToListAsync();

        Assert.Equal(["b1 b2 b3 b4", "c1 c2 c3 c4"], page.Select(w => w.Books.Titles()));
    }

    [Theory, EveryEngine]
    public async Task Pages_slices_and_chunks_load_their_relations(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var writers = db.Writers.Include(w => w.Books).OrderBy(w => w.Name);

        var chunks = await writers.ChunksAsync(2).ToListAsync();

        Assert.Equal(["A1 A2 A3", "B1", ""], chunks.SelectMany(chunk => chunk, (_, w) => w.Books.Titles()));
        Assert.Equal("B1", (await writers.ToPageAsync(2, 1)).Items[0].Books.Titles());
        Assert.Equal("B1", (await writers.ToSliceAsync(2)).Items[1].Books.Titles());
    }

    [Fact]
    public async Task A_key_that_matches_only_by_its_collation_is_an_error_and_not_a_missing_row()
    {
        var db = await TestEngine.Sqlite.OpenAsync("library");
        await db.ExecuteScriptAsync("""
            create table countries (id integer primary key, code text collate nocase, name text);
            insert into countries values (1, 'no', 'Norway');
            """);
        var ann = new Writer { Name = "Ann", CountryCode = "NO" };

        await FailsAsync(ErrorCode.NotSupported, () => db.Writers.LoadAsync(ann, w => w.Country), "Writer.Country", "collation");
    }

    [Theory, EveryEngine]
    public async Task Each_relation_takes_one_statement_however_it_is_nested_or_repeated(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();

        var books = await db.Books
            .Include(b => b.Writer).Include(b => b.Writer.Country).Include(b => b.Writer.Pupils.Include(p => p.Books))
            .Include(b => b.Genres)
            .OrderBy(b => b.Id).ToListAsync();

        Assert.Equal(6, log.Statements.Count);
        Assert.Equal(["Norway", "Norway", "Norway", "Peru"], books.Select(b => b.Writer!.Country!.Name));
        Assert.Equal("B1", books[0].Writer!.Pupils!.Single().Books.Titles());
        Assert.Equal([2, 1, 0, 0], books.Select(b => b.Genres!.Count));
        Assert.Same(books[0].Writer, books[1].Writer);
    }

    [Theory, EveryEngine]
    public async Task No_statement_is_sent_for_a_relation_that_no_key_leads_to(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();

        Assert.Null((await db.Writers.Include(w => w.Mentor.Books).FirstAsync(w => w.Name == "Ann")).Mentor);
        Assert.Null(await db.Writers.Include(w => w.Books).SingleOrDefaultAsync(w => w.Name == "nobody"));
        Assert.Equal(3, await db.Writers.Include(w => w.Books).CountAsync());
        Assert.Equal(3, log.Statements.Count);
    }

    [Theory, EveryEngine]
    public async Task More_parents_than_an_engine_takes_parameters_need_no_more_statements(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();
        await db.ExecuteScriptAsync("""
            with recursive n (i) as (select 1 union all select i + 1 from n where i < 66000)
            insert into genres (name) select 'g' from n
            """);

        var genres = await db.Genres.Include(g => g.Books).ToListAsync();

        Assert.Equal((66_003, 3, 3), (genres.Count, genres.Sum(g => g.Books!.Count), log.Statements.Count));
    }

    [Theory, EveryEngine]
    public async Task Names_near_the_limit_of_an_identifier_are_all_filled(TestEngine engine)
    {
        var db = await engine.SyncedAsync("library");
        await db.Books.SaveGraphAsync(
            new Book { Title = "T", Writer = new() { Name = "Ann" }, Chapters = [new() { Heading = "h", Subheading = "s" }] });

        var writer = await db.Writers.Include(w => w.Books.Take(1).Include(b => b.Chapters.Take(1))).SingleAsync();

        Assert.Equal([("h", "s")], writer.Books![0].Chapters!.Select(c => (c.Heading, c.Subheading)));
    }

    [Theory, EveryEngine]
    public async Task All_the_statements_see_one_state_and_hold_up_no_writer(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();
        log.Before = () => log.Statements.Count == 2 ? db.Books.InsertAsync(new() { WriterId = 2, Title = "B2" }) : Task.CompletedTask;

        var bob = await db.Writers.Include(w => w.Books).SingleAsync(w => w.Name == "Bob");

        Assert.Equal("B1", bob.Books.Titles());
        Assert.Equal("B1 B2", await db.Books.Where(b => b.WriterId == 2).TitlesAsync());
    }

    [Theory, EveryEngine]
    public async Task In_a_transaction_it_sees_that_transactions_work(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        await using var tx = await db.BeginAsync();
        await tx.Books.InsertAsync(new() { WriterId = 3, Title = "C1" });

        Assert.Equal("C1", (await tx.Writers.Include(w => w.Books).SingleAsync(w => w.Id == 3)).Books.Titles());
    }

    [Fact]
    public async Task A_failure_ends_the_snapshot()
    {
        await using var db = Database.Open(new DatabaseOptions { Url = "sqlite::memory:", Models = ["library"] });
        await db.SyncSchemaAsync();

        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Writers.Include(w => w.Books).FirstAsync());

        await db.ExecuteScriptAsync("begin; commit");
        Assert.Empty(await db.Writers.Include(w => w.Books).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Composite_unique_and_polymorphic_keys_find_exactly_their_rows(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        var shelves = await db.Shelves.Where(s => s.Room == 1 == (s.Label == "a")).OrderBy(s => s.Room).Include(s => s.Books).ToListAsync();
        var books = await db.Books.OrderBy(b => b.Id).Include(b => b.Shelf).Include(b => b.Cover).ToListAsync();
        var countries = await db.Countries.OrderBy(c => c.Id).Include(c => c.Writers.Include(w => w.Photos)).ToListAsync();
        var photos = await db.Photos.OrderBy(p => p.Id).Include(p => p.Writer).Include(p => p.Book).ToListAsync();

        Assert.Equal(["A1", "A3"], shelves.Select(s => s.Books.Titles()));
        Assert.Equal([new(1, "a"), new(1, "b"), new(2, "b"), null], books.Select(b => b.Shelf));
        Assert.Equal(["a1.png", "a2.png", null, null], books.Select(b => b.Cover?.Path));
        Assert.Equal([("Ann", 1), ("Bob", 0)], countries.Select(c => (c.Writers.Names(), c.Writers![0].Photos!.Count)));
        Assert.Equal([("Ann", null), (null, "A1"), (null, "A2")], photos.Select(p => (p.Writer?.Name, p.Book?.Title)));
    }

    [Theory, EveryEngine]
    public async Task A_many_to_many_relation_is_limited_for_each_parent(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        var genres = await db.Genres.OrderBy(g => g.Id).Include(g => g.Books.OrderByDescending(b => b.Pages).Take(1)).ToListAsync();

        Assert.Equal(["A2", "A1", ""], genres.Select(g => g.Books.Titles()));
    }

    [Theory, EveryEngine]
    public async Task The_columns_that_a_relation_needs_are_read_even_when_left_out(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        var book = await db.Books.Include(b => b.Writer.Books.Only(other => [other.Title])).Only(b => [b.Title])
            .SingleAsync(b => b.Id == 4);
        var bare = await db.Books.Only(b => [b.Title]).SingleAsync(b => b.Id == 4);

        Assert.Equal([("B1", 0)], book.Writer!.Books!.Select(b => (b.Title, b.Pages)));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Books.LoadAsync(bare, b => b.Writer));
    }

    [Theory, EveryEngine]
    public async Task A_relation_is_loaded_later_for_one_entity_or_a_list(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();
        var writers = await db.Writers.OrderBy(w => w.Id).ToListAsync();

        await db.Writers.LoadAsync(writers, w => w.Books.Where(b => b.Pages < 250));
        await db.Writers.LoadAsync(writers[2], w => w.Mentor.Country);

        Assert.Equal(["A1 A3", "B1", ""], writers.Select(w => w.Books.Titles()));
        Assert.Equal("Peru", writers[2].Mentor!.Country!.Name);
        Assert.Equal(4, log.Statements.Count);
    }

    [Theory, EveryEngine]
    public async Task The_rows_of_a_join_fold_into_parents_with_children(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var rows = await db.Writers.LeftJoin(db.Books, (w, b) => b.WriterId == w.Id).OrderByDescending((w, b) => w.Id)
            .Select((w, b) => (w, b)).ToListAsync();

        var writers = db.Writers.Fold(rows.Concat(rows), w => w.Books);

        Assert.Equal([("Cat", ""), ("Bob", "B1"), ("Ann", "A1 A2 A3")], writers.Select(w => (w.Name, w.Books.Titles())));
    }

    [Theory, EveryEngine]
    public async Task What_cannot_be_included_is_refused_before_anything_is_sent(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();

        await FailsAsync(
            ErrorCode.NotSupported,
            () => db.Writers.Include(w => w.Books).AsAsyncEnumerable().ToListAsync().AsTask(),
            "Writer.Books",
            "LoadAsync");
        await FailsAsync(
            ErrorCode.NotSupported, () => db.Writers.Include(w => w.Books.Where(b => b.Pages > w.Born)).ToListAsync(), "leads back");
        await FailsAsync(
            ErrorCode.NotSupported, () => db.Writers.Include(w => w.Books.DistinctBy(b => b.Pages)).ToListAsync(), "these steps");
        Assert.Throws<ArgumentException>(() => db.Writers.Include(w => w));
        Assert.Throws<ArgumentException>(() => db.Writers.Include(w => db.Books.AsQuery()));
        Assert.Throws<ArgumentException>(() => db.Writers.Include(w => w.Books.Select(b => b.Title)));
        Assert.Throws<ArgumentException>(() => db.Writers.Include(w => w.Books.Take(1)).Include(w => w.Books.Take(2)));
        Assert.Throws<ArgumentException>(() => db.Writers.Include(w => w.Books.AsTree()));
        Assert.Empty(log.Statements);
    }
}
