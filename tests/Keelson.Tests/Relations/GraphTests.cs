namespace Keelson.Tests.Relations;

public class GraphTests
{
    [Theory, EveryEngine]
    public async Task Keys_are_passed_along_every_kind_of_relation(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var book = new Book { Title = "D1", Shelf = new(3, "c"), Genres = [new() { Name = "new" }], Cover = new() { Path = "d1.png" } };
        var iceland = new Country { Code = "is", Name = "Iceland" };
        var dan = new Writer { Name = "Dan", Country = iceland, Books = [book], Biography = new(0, 0, "life") };

        await db.Writers.SaveGraphAsync(dan);

        var stored = await db.Books.Where(b => b.Id == book.Id)
            .Select(b => (b.Writer.Country.Name, b.Writer.Biography.Text, b.Shelf.Label, b.Cover.Path, b.Genres.Count())).SingleAsync();
        Assert.Equal(("Iceland", "life", "c", "d1.png", 1), stored);
        Assert.Equal((4L, "is", "book"), (book.WriterId, dan.CountryCode, book.Cover.SubjectType));
    }

    [Theory, EveryEngine]
    public async Task A_failure_leaves_the_rows_and_the_entities_as_they_were(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var book = new Book { Title = new('x', 21) };
        var dan = new Writer { Name = "Dan", Books = [book] };

        await Assert.ThrowsAnyAsync<KeelsonException>(() => db.Writers.SaveGraphAsync(dan));

        Assert.Equal((0L, 0L, 3), (dan.Id, book.WriterId, await db.Writers.CountAsync()));
        book.Title = "D1";
        await db.Writers.SaveGraphAsync(dan);
        Assert.Equal("D1", await db.Books.Where(b => b.Writer.Name == "Dan").TitlesAsync());
    }

    [Theory, EveryEngine]
    public async Task Rows_that_left_a_list_are_deleted_only_on_request_and_never_from_a_list_that_is_not_loaded(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var ann = await db.Writers.Include(w => w.Books.OrderBy(b => b.Id).Include(b => b.Genres)).SingleAsync(w => w.Id == 1);
        ann.Books![2] = new() { Title = "A4" };
        ann.Books[0].Title = "A0";
        ann.Books[0].Genres!.Clear();

        await db.Writers.SaveGraphAsync(ann);
        Assert.Equal(("A0 A2 A3 A4 B1", 3), (await db.Books.TitlesAsync(), await db.BookGenres.CountAsync()));

        await db.Writers.SaveGraphAsync(ann, MissingRows.Delete);
        Assert.Equal(("A0 A2 A4 B1", 1, 3), (await db.Books.TitlesAsync(), await db.BookGenres.CountAsync(), await db.Photos.CountAsync()));
    }

    [Theory, EveryEngine]
    public async Task A_row_that_was_deleted_meanwhile_fails_the_save(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var bob = await db.Writers.Include(w => w.Books).SingleAsync(w => w.Id == 2);
        await db.Books.DeleteAsync(4);

        await Assert.ThrowsAsync<ConcurrencyException>(() => db.Writers.SaveGraphAsync(bob));
    }

    [Theory, EveryEngine]
    public async Task A_child_that_moves_to_another_list_is_kept(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var writers = await db.Writers.OrderBy(w => w.Id).Include(w => w.Books).ToListAsync();
        (writers[1].Books, writers[2].Books) = (writers[2].Books, writers[1].Books);

        await db.Writers.SaveGraphAsync(writers, MissingRows.Delete);

        Assert.Equal("B1", await db.Books.Where(b => b.Writer.Name == "Cat").TitlesAsync());
    }

    [Theory, EveryEngine]
    public async Task Rows_that_a_filter_left_out_are_not_taken_as_removed(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var ann = await db.Writers.Include(w => w.Books.Where(b => b.Pages != 200)).SingleAsync(w => w.Id == 1);

        await RefusesAsync("through a filter", () => db.Writers.SaveGraphAsync(ann, MissingRows.Delete));

        Assert.Equal(4, await db.Books.CountAsync());
    }

    [Theory, EveryEngine]
    public async Task A_graph_that_contradicts_itself_is_refused(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var bob = await db.Writers.Include(w => w.Books.Include(b => b.Writer)).SingleAsync(w => w.Id == 2);
        await db.Writers.SaveGraphAsync(bob);

        bob.Born = 1970;
        await RefusesAsync("two Writer objects", () => db.Writers.SaveGraphAsync(bob));
        bob.Books![0].Writer = await db.Writers.FindAsync(3);
        await RefusesAsync("to a different one", () => db.Writers.SaveGraphAsync(bob));

        Assert.Equal((2L, null), (bob.Books[0].WriterId, (await db.Writers.FindAsync(2))!.Born));
    }

    [Theory, EveryEngine]
    public async Task A_circle_needs_a_row_that_exists_already(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var dan = new Writer { Name = "Dan" };
        dan.Mentor = new() { Name = "Eve", Mentor = dan };
        await RefusesAsync("in a circle", () => db.Writers.SaveGraphAsync(dan));

        await db.Writers.InsertAsync(dan);
        await db.Writers.SaveGraphAsync(dan);

        Assert.Equal("Dan Eve", await db.Writers.Where(w => w.Mentor.Mentor.Id == w.Id).NamesAsync());
    }

    [Theory, EveryEngine]
    public async Task Deleting_takes_loaded_children_and_links_but_not_what_they_lead_to(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var book = await db.Books.Include(b => b.Writer).Include(b => b.Cover).SingleAsync(b => b.Id == 1);
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Books.DeleteGraphAsync(book));
        Assert.Equal(3, await db.Photos.CountAsync());

        await db.Books.LoadAsync(book, b => b.Genres);

        Assert.Equal(4, await db.Books.DeleteGraphAsync(book));
        Assert.Equal("A2 A3 B1", await db.Books.TitlesAsync());
        Assert.Equal((3, 3, 2), (await db.Writers.CountAsync(), await db.Genres.CountAsync(), await db.Photos.CountAsync()));
    }

    private static async Task RefusesAsync(string words, Func<Task> action) =>
        Assert.Contains(words, (await Assert.ThrowsAsync<InvalidOperationException>(action)).Message);
}
