namespace Keelson.Tests.Manual;

public class JoinExamples
{
    [Theory, EveryEngine]
    public async Task Joining(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region left-join
        var query = db.Users
            .LeftJoin(db.Posts, (u, p) => p.UserId == u.Id)     // p's columns are nullable from here on
            .OrderBy((u, p) => p.Views)
            .Select((u, p) => (u.Name, p.Views));

        List<(string, int?)> views = await query.ToListAsync();
        #endregion

        #region lateral-join
        var best = db.Users
            .JoinLateral(u => db.Posts.Where(p => p.UserId == u.Id).OrderByDescending(p => p.Views).Take(1).Select(p => p.Title))
            .Select((u, title) => (u.Name, title));
        #endregion

        #region query-syntax
        var titles =
            from u in db.Users
            join p in db.Posts on u.Id equals p.UserId
            where p.Views > 100
            orderby p.Title
            select (u.Name, p.Title);
        #endregion

        Assert.Equal([("Alan", null), ("Ada", 5), ("Grace", 120), ("Ada", 300)], views);
        Assert.Equal([("Ada", "Engines"), ("Grace", "Compilers")], (await best.ToListAsync()).Order());
        Assert.Equal([("Grace", "Compilers"), ("Ada", "Engines")], await titles.ToListAsync());
        engine.Shows("left-join", query.ToSql());
        engine.Shows("lateral-join", best.ToSql());
        engine.Shows("query-syntax", titles.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Grouping(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region group-by
        var authors = db.Posts
            .Join(db.Users, (p, u) => p.UserId == u.Id)
            .GroupBy((p, u) => u.Name)
            .Having(g => g.Count() > 1)
            .OrderByDescending(g => g.Sum((p, u) => p.Views))
            .Select(g => Author.Of(g.Key, g.Count()));
        #endregion

        #region filtered-aggregate
        var summary = db.Posts
            .GroupBy(p => p.UserId)
            .Select(g => (g.Key, g.Where(p => p.Views > 100).Count(), g.StringJoin(", ", p => p.Title)));
        #endregion

        #region window
        var ranked = db.Posts.OrderBy(p => p.Id).Select(p => (
            p.Title,
            Sql.Over().PartitionBy(p.UserId).OrderByDescending(p.Views).Rank(),
            Sql.Over().OrderBy(p.Id).Rows(preceding: 1, following: 0).Max(p.Views)));
        #endregion

        #region distinct-by
        var best = db.Posts.OrderByDescending(p => p.Views).Select(p => (p.UserId, p.Title)).DistinctBy(row => row.Item1);
        #endregion

        Assert.Equal([new("Ada", 2)], await authors.ToListAsync());
        Assert.Contains((1, 1, "Engines, Notes"), await summary.ToListAsync());
        Assert.Equal([("Engines", 1, 300), ("Notes", 2, 300), ("Compilers", 1, 120)], await ranked.ToListAsync());
        Assert.Equal([(1, "Engines"), (2, "Compilers")], await best.ToListAsync());
        engine.Shows("group-by", authors.ToSql());
        engine.Shows("filtered-aggregate", summary.ToSql());
        engine.Shows("window", ranked.ToSql());
        engine.Shows("distinct-by", best.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Nesting(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region subquery
        var query = db.Users
            .Where(u => u.Id.In(db.Posts.Where(p => p.Views > 200).Select(p => p.UserId)))
            .Select(u => (u.Name, db.Posts.Count(p => p.UserId == u.Id)));
        #endregion

        #region set-operation
        var silent = db.Users.Select(u => u.Id).Except(db.Posts.Select(p => p.UserId));
        #endregion

        #region cte
        var totals = db.Posts.GroupBy(p => p.UserId).Select(g => (g.Key, g.Max(p => p.Views))).AsCte();
        var leaders = totals.Where(t => t.Item2 == totals.Max(other => other.Item2)).Select(t => t.Item1);
        #endregion

        #region recursive-cte
        var run = db.Users.Where(u => u.Id == 2).Select(u => (u.Id, u.Name))
            .Recursive(found => found.Join(db.Users, (last, u) => u.Id == last.Item1 + 1).Select((last, u) => (u.Id, last.Item2 + ", " + u.Name)));
        #endregion

        Assert.Equal([("Ada", 2)], await query.ToListAsync());
        Assert.Equal([3], await silent.ToListAsync());
        Assert.Equal([1], await leaders.ToListAsync());
        Assert.Equal([(2, "Grace"), (3, "Grace, Alan")], await run.OrderBy(row => row.Item1).ToListAsync());
        Assert.Equal(3, await db.Users.Take(1).Select(u => u.Id).Recursive(ids => ids.Select(id => (id % 3) + 1)).CountAsync());
        engine.Shows("subquery", query.ToSql());
        engine.Shows("set-operation", silent.ToSql());
        engine.Shows("cte", leaders.ToSql());
        engine.Shows("recursive-cte", run.ToSql());
    }
}
