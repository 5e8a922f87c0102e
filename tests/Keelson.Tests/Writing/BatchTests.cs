using Keelson.Tests.Manual;

namespace Keelson.Tests.Writing;

public class BatchTests
{
    [Theory, EveryEngine]
    public async Task Each_query_of_a_batch_gives_its_own_result(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var popular = db.Posts.Where(p => p.Views > 100).OrderBy(p => p.Views);

        var (titles, none, first, nobody, count, any) = await db.BatchAsync(
            popular.Select(p => (p.Title, p.Price)).DeferList(),
            db.Users.Where(u => u.Age > 99).DeferList(),
            popular.DeferFirst(),
            db.Users.Where(u => u.Name == "Bob").DeferFirstOrDefault(),
            popular.DeferCount(),
            db.Users.Where(u => !u.Active).DeferAny());

        Assert.Equal([("Compilers", 20m), ("Engines", 9.5m)], titles);
        Assert.Empty(none);
        Assert.Equal(("Compilers", null, 2, true), (first.Title, nobody, count, any));
    }

    [Theory, EveryEngine]
    public async Task A_batch_on_a_transaction_sees_its_work_and_can_be_run_again(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"));
        var count = db.Crates.DeferCount();

        await using (var tx = await db.BeginAsync())
        {
            await tx.Crates.InsertAsync(Crate.Of("b"));
            Assert.Equal((2, 2), await tx.BatchAsync(count, tx.Crates.DeferCount()));
            await Assert.ThrowsAsync<ArgumentException>(() => db.BatchAsync(count, tx.Crates.DeferCount()));
        }

        Assert.Equal((1, 1), await db.BatchAsync(count, count));
    }

    [Theory, EveryEngine]
    public async Task A_failure_in_any_query_fails_the_batch_and_frees_the_connection(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"));
        var count = db.Crates.DeferCount();

        await FailsAsync(ErrorCode.DivisionByZero, () => db.BatchAsync(count, db.Crates.Select(c => 1 / c.Weight).DeferList(), count));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.BatchAsync(db.Crates.Where(c => c.Bay == 4).DeferFirst(), count));

        await db.Crates.InsertAsync(Crate.Of("b"));
        Assert.Equal((2, 2), await db.BatchAsync(count, count));
    }

    [Theory, EveryEngine]
    public async Task A_query_of_another_database_is_refused(TestEngine engine)
    {
        var (db, other) = (await engine.OpenAsync(), await engine.OpenAsync());

        await Assert.ThrowsAsync<ArgumentException>(() => db.BatchAsync(db.Crates.DeferCount(), other.Crates.DeferCount()));
    }

    [Theory, EveryEngine]
    public async Task Includes_are_refused_where_they_would_stay_unloaded(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var posts = db.Posts.Where(p => p.Views > 0).Include(p => p.User);

        await FailsAsync(ErrorCode.NotSupported, () => db.BatchAsync(posts.DeferList(), posts.DeferCount()), "User", "LoadAsync");
        await FailsAsync(ErrorCode.NotSupported, () => posts.DeleteReturningAsync(), "User");

        Assert.Equal(3, await db.Posts.CountAsync());
    }

    [Fact]
    public async Task On_SQLite_all_the_queries_see_one_moment()
    {
        var db = await TestEngine.Sqlite.WithAsync();
        var count = db.Crates.DeferCount();
        var writing = Task.Run(async () =>
        {
            for (var i = 0; i < 100; i++)
            {
                await db.Crates.InsertAsync(Crate.Of("a"));
            }
        });

        do
        {
            var (before, all, after) = await db.BatchAsync(count, db.Crates.DeferList(), count);
            Assert.Equal((before, before), (all.Count, after));
        }
        while (!writing.IsCompleted);
        await writing;
    }
}
