namespace Keelson.Tests.Relations;

public class LinkTests
{
    [Theory, EveryEngine]
    public async Task Attach_detach_and_sync_touch_only_the_links_that_change(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var (book, genres) = (await db.Books.SingleAsync(b => b.Id == 1), await db.Genres.OrderBy(g => g.Id).ToListAsync());

        Assert.Equal(new(1, 0), await db.Books.AttachAsync(book, b => b.Genres, [genres[1], genres[2], genres[2]]));
        Assert.Equal([(1, 1, 1), (1, 2, 2), (1, 3, 7), (2, 1, 3)], await LinksAsync(db));
        Assert.Equal(new(0, 1), await db.Books.DetachAsync(book, b => b.Genres, [genres[0]]));
        Assert.Equal(new(1, 1), await db.Books.SyncAsync(book, b => b.Genres, genres[..2]));
        Assert.Equal([(1, 1, 7), (1, 2, 2), (2, 1, 3)], await LinksAsync(db));
        Assert.Equal(new(0, 2), await db.Books.SyncAsync(book, b => b.Genres, []));
    }

    [Theory, EveryEngine]
    public async Task Callers_who_attach_the_same_link_at_once_make_it_once(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var writers = await db.Writers.OrderBy(w => w.Id).ToListAsync();

        var changes = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => Task.Run(() => db.Writers.AttachAsync(writers[2], w => w.Idols, writers[..2]))));

        Assert.Equal(2, changes.Sum(change => change.Attached));
        Assert.Equal([new(3, 1), new(3, 2)], await db.Admirations.OrderBy(a => a.IdolId).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_sync_that_fails_keeps_the_old_links(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var book = await db.Books.SingleAsync(b => b.Id == 1);

        await Assert.ThrowsAsync<ForeignKeyViolationException>(
            () => db.Books.SyncAsync(book, b => b.Genres, [new Genre { Id = 99, Name = "gone" }]));
        await Assert.ThrowsAsync<ArgumentException>(() => db.Books.SyncAsync(book, b => b.Genres, [new Genre { Name = "new" }]));
        await Assert.ThrowsAsync<ArgumentException>(() => db.Books.SyncAsync(book, b => b.Genres.Take(1), []));
        await Assert.ThrowsAsync<ArgumentException>(() => db.Books.SyncAsync(book, b => b.Chapters, []));

        Assert.Equal(3, await db.BookGenres.CountAsync());
    }

    private static Task<List<(long, long, int)>> LinksAsync(Database db) =>
        db.BookGenres.OrderBy(l => l.BookId).ThenBy(l => l.GenreId).Select(l => (l.BookId, l.GenreId, l.Weight)).ToListAsync();
}
