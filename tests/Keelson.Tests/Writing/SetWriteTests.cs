using Keelson.Tests.Manual;

namespace Keelson.Tests.Writing;

public class SetWriteTests
{
    [Theory, EveryEngine]
    public async Task An_update_through_a_join_uses_the_other_tables_columns(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        var count = await db.Posts.Join(db.Users, (p, u) => p.UserId == u.Id).Where((p, u) => u.Age > 20)
            .UpdateAsync((p, u) => [p.Title.Set(p.Title + " by " + u.Name)]);

        Assert.Equal(2, count);
        Assert.Equal(["Engines by Ada", "Notes by Ada", "Compilers"], await TitlesAsync(db));
    }

    [Theory, EveryEngine]
    public async Task An_update_through_a_left_join_also_reaches_rows_that_match_nothing(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        await db.Users.LeftJoin(db.Posts, (u, p) => p.UserId == u.Id).Where((u, p) => u.Id > 1).UpdateAsync((u, p) => [u.Age.Set(p.Views)]);

        Assert.Equal([36, 120, null], await db.Users.OrderBy(u => u.Id).Select(u => u.Age).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task An_update_through_a_join_keeps_to_its_limit(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        await db.Posts.Join(db.Users, (p, u) => p.UserId == u.Id).OrderBy((p, u) => p.Views).Take(2)
            .UpdateAsync((p, u) => [p.Title.Set(u.Name + p.Title)]);

        Assert.Equal(["Engines", "AdaNotes", "GraceCompilers"], await TitlesAsync(db));
    }

    [Theory, EveryEngine]
    public async Task A_row_that_a_join_of_three_matches_twice_is_updated_once(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        var count = await db.Posts.Join(db.Users, (p, u) => p.UserId == u.Id).Join(db.Posts, (p, u, other) => other.UserId == u.Id)
            .UpdateAsync((p, u, other) => [p.Views.Set(p.Views + 1)]);

        Assert.Equal(3, count);
        Assert.Equal([301, 6, 121], await db.Posts.OrderBy(p => p.Id).Select(p => p.Views).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_delete_through_a_join_takes_rows_of_the_first_table(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        Assert.Equal(2, await db.Posts.Join(db.Users, (p, u) => p.UserId == u.Id).Where((p, u) => u.Name == "Ada").DeleteAsync());

        Assert.Equal(["Compilers"], await TitlesAsync(db));
        Assert.Equal(3, await db.Users.CountAsync());
    }

    [Theory, EveryEngine]
    public async Task A_join_that_narrows_nothing_or_sets_another_table_is_refused(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        await FailsAsync(ErrorCode.UnfilteredWrite, () => db.Users.LeftJoin(db.Posts, (u, p) => p.UserId == u.Id).DeleteAsync());
        await FailsAsync(ErrorCode.UnfilteredWrite, () => db.Posts.CrossJoin(db.Users).UpdateAsync((p, u) => [p.Title.Set(u.Name)]));
        await Assert.ThrowsAsync<ArgumentException>(() =>
            db.Posts.Join(db.Users, (p, u) => p.UserId == u.Id).UpdateAsync((p, u) => [u.Name.Set(p.Title)]));
    }

    [Theory, EveryEngine]
    public async Task An_update_gives_the_new_rows_and_a_delete_the_old(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a", 4, 1), Crate.Of("b", 9, 2), Crate.Of("c", 4, 3));

        var updated = await db.Crates.Where(c => c.Bay == 4).UpdateReturningAsync(c => [c.Weight.Set(c.Weight * 10)]);
        var deleted = await db.Crates.OrderByDescending(c => c.Weight).Take(2).DeleteReturningAsync();

        Assert.Equal([("a", 10), ("c", 30)], updated.Select(c => (c.Label, c.Weight)).Order());
        Assert.Equal(updated.OrderBy(c => c.Id), deleted.OrderBy(c => c.Id));
        Assert.Equal(["b"], await db.Crates.LabelsAsync());
    }

    private static Task<List<string>> TitlesAsync(Database db) => db.Posts.OrderBy(p => p.Id).Select(p => p.Title).ToListAsync();
}
