namespace Keelson.Tests.Relations;

public class TreeTests
{
    [Theory, EveryEngine]
    public async Task A_tree_is_loaded_to_a_depth_by_one_statement(TestEngine engine)
    {
        var (db, log) = await engine.LibraryAsync();
        await db.Writers.InsertManyAsync([new() { Name = "Dan", MentorId = 3 }, new() { Name = "Eve", MentorId = 1 }]);
        var ann = db.Writers.Where(w => w.Name == "Ann");
        log.Statements.Clear();

        Assert.Equal("Ann(Bob(Cat?) Eve())", Draw(await ann.Include(w => w.Pupils.OrderBy(p => p.Name).AsTree(depth: 2)).SingleAsync()));
        Assert.Equal(
            "Ann(Eve() Bob(Cat(Dan())))", Draw(await ann.Include(w => w.Pupils.OrderByDescending(p => p.Name).AsTree()).SingleAsync()));
        Assert.Equal(
            "Ann(Bob())",
            Draw(await ann.Include(w => w.Pupils.Where(p => p.Name != "Cat").OrderBy(p => p.Name).Take(1).AsTree()).SingleAsync()));
        Assert.Equal(6, log.Statements.Count);
    }

    [Theory, EveryEngine]
    public async Task Ancestors_are_a_tree_too(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();

        var cat = await db.Writers.Include(w => w.Mentor.AsTree()).Include(w => w.Mentor.Books).SingleAsync(w => w.Name == "Cat");

        Assert.Equal("A1 A2 A3", cat.Mentor!.Mentor!.Books.Titles());
        Assert.Null(cat.Mentor.Mentor.Mentor);
    }

    [Theory, EveryEngine]
    public async Task A_cycle_ends_where_it_would_close(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        await db.Writers.Where(w => w.Name == "Ann").UpdateAsync(w => [w.MentorId.Set(3L)]);

        Assert.Equal("Ann(Bob(Cat(Ann?)))", Draw(await db.Writers.Include(w => w.Pupils.AsTree()).SingleAsync(w => w.Id == 1)));
        Assert.Equal("Ann(Bob(Cat(Ann?)))", Draw(await db.Writers.Include(w => w.Pupils.AsTree(50)).SingleAsync(w => w.Id == 1)));
    }

    [Theory, EveryEngine]
    public async Task A_tree_may_go_through_a_pivot(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        await db.Admirations.InsertManyAsync([new(3, 2), new(2, 1), new(1, 1)]);

        var cat = await db.Writers.Include(w => w.Idols.AsTree()).SingleAsync(w => w.Id == 3);

        var ann = cat.Idols!.Single().Idols!.Single();
        Assert.Equal(("Ann", "null"), (ann.Idols.Names(), ann.Idols![0].Idols.Names()));
    }

    [Theory, EveryEngine]
    public async Task A_very_deep_tree_does_not_overflow_the_stack(TestEngine engine)
    {
        var (db, _) = await engine.LibraryAsync();
        await db.ExecuteScriptAsync("""
            with recursive n (i) as (select 4 union all select i + 1 from n where i < 20000)
            insert into writers (id, name, mentor_id) select i, 'w' || i, i - 1 from n;
            analyze
            """);

        var (writer, depth) = (await db.Writers.Include(w => w.Pupils.AsTree()).SingleAsync(w => w.Id == 1), 1);
        while (writer.Pupils is [var pupil])
        {
            (writer, depth) = (pupil, depth + 1);
        }

        Assert.Equal(20_000, depth);
    }

    private static string Draw(Writer writer) =>
        writer.Name + (writer.Pupils is null ? "?" : $"({string.Join(' ', writer.Pupils.Select(Draw))})");
}
