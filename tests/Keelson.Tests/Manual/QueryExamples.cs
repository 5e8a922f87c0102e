namespace Keelson.Tests.Manual;

public class QueryExamples
{
    [Theory, EveryEngine]
    public async Task Filtering_sorting_and_taking(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        long[] blocked = [3];

        #region first-query
        var query = db.Users
            .Where(u => u.Active && (u.Age >= 18 || u.Age == null) && !u.Id.In(blocked))
            .OrderBy(u => u.Name).ThenByDescending(u => u.Id)
            .Take(10);

        List<User> users = await query.ToListAsync();
        #endregion

        Assert.Equal(["Ada", "Grace"], users.Select(u => u.Name));
        engine.Shows("first-query", query.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Selecting(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region select
        List<string> names = await db.Users.Select(u => u.Name).Distinct().ToListAsync();
        List<(string, decimal)> takings = await db.Posts.Select(p => (p.Title, p.Price * p.Views)).ToListAsync();
        List<Author> authors = await db.Users.Select(u => Author.Of(u.Name, Sql.Value(0))).ToListAsync();
        #endregion

        #region only
        var lean = db.Posts.Only(p => [p.Title]);    // or: Without(p => [p.Price])
        #endregion

        Assert.Equal(3, names.Count);
        Assert.Contains(("Notes", 1.25m), takings);
        Assert.Contains(new Author("Ada", 0), authors);
        Assert.Equal(0, (await lean.FirstAsync()).Views);
        engine.Shows("only", lean.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Composing(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var (search, newestFirst) = (Environment.GetEnvironmentVariable("NO_SUCH_VARIABLE"), true);

        #region compose
        var query = db.Users.AsQuery().Adults()
            .Where(u => search == null || u.Name.Contains(search))   // decided in C#, so absent from the SQL
            .If(newestFirst, q => q.OrderByDescending(u => u.Id));
        #endregion

        Assert.Equal("Ada", (await query.SingleAsync()).Name);
        engine.Shows("compose", query.Select(u => u.Name).ToSql());
    }

    [Theory, EveryEngine]
    public async Task Paging(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var seen = 0;

        #region paging
        var popular = db.Posts.OrderByDescending(p => p.Views);

        Page<Post> page = await popular.ToPageAsync(number: 1, size: 2);       // Items, Total, PageCount
        Slice<Post> first = await popular.ToSliceAsync(size: 2);
        Slice<Post> second = await popular.ToSliceAsync(size: 2, after: first.Next);

        await foreach (List<Post> chunk in db.Posts.ChunksAsync(1000))
        {
            seen += chunk.Count;
        }
        #endregion

        Assert.Equal((3L, 2L, 3), (page.Total, page.PageCount, seen));
        Assert.Equal(("Notes", null), (Assert.Single(second.Items).Title, second.Next));
    }

    [Theory, EveryEngine]
    public async Task Locking(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region lock
        await using var tx = await db.BeginAsync();
        var next = tx.Posts.Where(p => p.Views < 10).OrderBy(p => p.Id).Take(1).ForUpdate(LockWait.SkipLocked);
        Post? job = await next.FirstOrDefaultAsync();
        #endregion

        Assert.Equal("Notes", job?.Title);
        engine.Shows("lock", next.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Computing(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region case
        var query = db.Users.OrderBy(u => u.Age.NullsLast()).Select(u => (
            Sql.Case(u.Age == null, "unknown").When(u.Age < 18, "minor").Else("adult"),
            u.Age.Coalesce(0)));
        #endregion

        #region functions
        var labels = db.Posts
            .Where(p => p.Title.StartsWith("E") && Math.Abs(p.Views - 250) < 100)
            .Select(p => p.Title.Substring(0, 3) + " #" + p.Id.Cast<string>());
        #endregion

        #region sql-expression
        static Expr<string> Reverse(Expr<string> text) => Sql.Expression<string>($"reverse({text})");

        var mirrored = db.Users.Select(u => Reverse(u.Name));
        var source = db.Users.FromSql($"select * from users where age > {18}").OrderBy(u => u.Name).Select(u => u.Email);
        #endregion

        Assert.Equal([("minor", 17), ("adult", 36), ("unknown", 0)], await query.ToListAsync());
        Assert.Equal(["Eng #1"], await labels.ToListAsync());
        Assert.Equal(["ada@example.com"], await source.ToListAsync());
        engine.Shows("case", query.ToSql());
        engine.Shows("functions", labels.ToSql());
        engine.Shows("sql-expression", $"{mirrored.ToSql()};\n{source.ToSql()}");
    }
}

#region scope
public static class UserScopes
{
    public static Query<User, UserColumns> Adults(this Query<User, UserColumns> users) => users.Where(IsAdult);

    public static Expr<bool> IsAdult(UserColumns u) => u.Age >= 18;
}
#endregion
