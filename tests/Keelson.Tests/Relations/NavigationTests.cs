namespace Keelson.Tests.Relations;

public class NavigationTests
{
    [Theory, EveryEngine]
    public async Task A_relation_that_is_used_several_times_is_joined_once(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var query = db.Books.Where(b => b.Writer.Name != "Cat").OrderByDescending(b => b.Writer.Name).ThenBy(b => b.Id)
            .Select(b => (b.Title, b.Writer.Name, b.Writer.Country.Name));

        List<(string, string, string?)> rows = await query.Take(2).ToListAsync();

        Assert.Equal([("B1", "Bob", "Peru"), ("A1", "Ann", "Norway")], rows);
        Assert.Equal(2, query.ToSql().AsSpan().Count("JOIN"));
    }

    [Theory, EveryEngine]
    public async Task A_relation_that_may_be_missing_is_null_then(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        var mentors = await db.Writers.OrderBy(w => w.Id).Select(w => w.Mentor).ToListAsync();

        Assert.Equal([null, "Ann", "Bob"], mentors.Select(mentor => mentor?.Name));
        Assert.Equal("Ann", await db.Writers.Where(w => w.Mentor == null).NamesAsync());
        Assert.Equal("Cat", await db.Writers.Where(w => w.Mentor.Mentor != null).NamesAsync());
        Assert.Equal("Ann Cat", await db.Writers.Where(w => w.Mentor.Name != "Ann").NamesAsync());
        Assert.Equal("Ann Bob", await db.Writers.Where(w => w.Mentor == null || w.Mentor.Books.Count() > 1).NamesAsync());
        Assert.Equal("A1 A2 A3 B1", await db.Books.Where(b => b.Writer != null).TitlesAsync());
    }

    [Theory, EveryEngine]
    public async Task A_has_one_with_a_unique_foreign_key_is_joined(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var flags = db.Countries.OrderBy(c => c.Id).Select(c => c.Flag);

        Assert.Equal([null, new(2, "red white")], await flags.ToListAsync());
        Assert.Contains("LEFT JOIN", flags.ToSql());
    }

    [Theory, EveryEngine]
    public async Task A_has_one_that_matches_two_rows_takes_the_first_and_repeats_nothing(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        Assert.Equal(["first", null, null], await db.Writers.OrderBy(w => w.Id).Select(w => w.Biography.Text).ToListAsync());
        Assert.Equal("first", (await db.Writers.Include(w => w.Biography).SingleAsync(w => w.Id == 1)).Biography!.Text);
    }

    [Theory, EveryEngine]
    public async Task A_list_is_a_subquery_with_all_its_steps(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        var rows = await db.Writers.OrderBy(w => w.Id)
            .Select(w =>
                (w.Books.Count(), w.Books.Sum(b => b.Pages), w.Books.OrderByDescending(b => b.Pages).Select(b => b.Title).FirstOrDefault()))
            .ToListAsync();

        Assert.Equal([(3, 600, "A2"), (1, 50, "B1"), (0, 0, null)], rows);
        Assert.Equal("Ann Cat", await db.Writers.Where(w => w.Books.All(b => b.Pages >= 100)).NamesAsync());
        Assert.Equal("A1 A3", await db.Books.Where(b => b.Writer.Books.Any(other => other.Pages > b.Pages)).TitlesAsync());
    }

    [Theory, EveryEngine]
    public async Task Relations_work_in_joins_and_groups(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        var outer = await db.Countries.LeftJoin(db.Writers, (c, w) => w.CountryCode == c.Code && w.Mentor.Name == "Ann")
            .OrderBy((c, w) => c.Id).Select((c, w) => (c.Code, w.Mentor.Name, w.Books.Count())).ToListAsync();
        var later = await db.Books.Join(db.Countries, (b, c) => b.Writer.CountryCode == c.Code).CountAsync();
        var groups = await db.Books.GroupBy(b => b.Writer.Name).OrderBy(g => g.Key).Select(g => (g.Key, g.Count())).ToListAsync();
        var longest = await db.Writers.JoinLateral(w => w.Books.OrderByDescending(b => b.Pages).Take(1))
            .OrderBy((w, b) => w.Id).Select((w, b) => (b.Title, b.Shelf.Label)).ToListAsync();

        Assert.Equal([("no", null, 0), ("pe", "Ann", 1)], outer);
        Assert.Equal(4, later);
        Assert.Equal([("Ann", 3), ("Bob", 1)], groups);
        Assert.Equal([("A2", "b"), ("B1", null)], longest);
    }

    [Theory, EveryEngine]
    public async Task Each_side_of_a_union_joins_for_itself(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        var union = db.Books.Where(b => b.Writer.Name == "Bob").Union(db.Books.Where(b => b.Pages > 250));

        Assert.Equal("A2 B1", await union.Where(b => b.Writer.Country != null).TitlesAsync());
    }

    [Theory, EveryEngine]
    public async Task Updates_and_deletes_take_relations(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        Assert.Equal(
            3, await db.Books.Where(b => b.Writer.Country.Name == "Norway").UpdateAsync(b => [b.Title.Set(b.Writer.Name + b.Title)]));
        Assert.Equal(1, await db.Books.Where(b => b.Writer.Mentor != null && !b.Genres.Any()).DeleteAsync());
        Assert.Equal("AnnA1 AnnA2 AnnA3", await db.Books.TitlesAsync());
#pragma warning disable KEEL109 // The check at run time is what is tested.
        await Assert.ThrowsAsync<ArgumentException>(() => db.Books.UpdateAllAsync(b => [b.Writer.Name.Set("x")]));
#pragma warning restore KEEL109
    }

    [Theory, EveryEngine]
    public async Task Pivots_polymorphic_keys_and_composite_keys_are_followed(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        Assert.Equal("A1 A2", await db.Books.Where(b => b.Genres.Any(g => g.Name == "crime")).TitlesAsync());
        Assert.Equal([1, 0, 0], await db.Writers.OrderBy(w => w.Id).Select(w => w.Photos.Count()).ToListAsync());
        Assert.Equal(
            [("Ann", null), (null, "A1"), (null, "A2")],
            await db.Photos.OrderBy(p => p.Id).Select(p => (p.Writer.Name, p.Book.Title)).ToListAsync());
        Assert.Equal([(2, "a")], await db.Shelves.Where(s => !s.Books.Any()).Select(s => (s.Room, s.Label)).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_foreign_key_to_a_unique_column_is_in_the_schema(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Writers.InsertAsync(new() { Name = "Dan", CountryCode = "xx" }));
    }

    [Theory, EveryEngine]
    public async Task Relations_stay_in_a_tenants_schema(TestEngine engine)
    {
        var db = await engine.SyncedAsync("library");
        var (countries, writers) = (db.Countries.InSchema("north"), db.Writers.InSchema("north"));
        await db.Countries.InsertAsync(new() { Code = "no", Name = "Shared" });
        await countries.SyncSchemaAsync();
        await writers.SyncSchemaAsync();

        await countries.SaveGraphAsync(new Country { Code = "no", Name = "North", Writers = [new() { Name = "Ann" }] });

        Assert.Equal("North", await writers.Take(5).Where(w => w.Country.Writers.Any()).Select(w => w.Country.Name).SingleAsync());
        Assert.Equal("Ann", (await writers.Include(w => w.Country.Writers).SingleAsync()).Country!.Writers.Names());
        Assert.Empty(await db.Writers.ToListAsync());
        await FailsAsync(ErrorCode.NotSupported, () => writers.Concat(db.Writers).Take(1).Include(w => w.Country).ToListAsync(), "schemas");
    }

    [Theory, EveryEngine]
    public async Task A_relation_cannot_be_run_by_itself(TestEngine engine)
    {
        var db = await engine.OpenAsync("library");

        var failure = Assert.Throws<InvalidOperationException>(() => db.Writers.Where(w => w.Name == w.Books.ToSql()));

        Assert.Contains("load it with Include", failure.Message);
    }
}
