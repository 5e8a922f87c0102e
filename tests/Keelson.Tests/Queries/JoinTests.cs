using Keelson.Tests.Manual;

namespace Keelson.Tests.Queries;

public class JoinTests
{
    [Theory, EveryEngine]
    public async Task An_outer_side_is_nullable_all_down_a_chain(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        List<(string, int?, string?)> rows = await db.Users
            .LeftJoin(db.Posts, (u, p) => p.UserId == u.Id && p.Views > 200)
            .LeftJoin(db.Users, (u, p, author) => author.Id == p.UserId)
            .OrderBy((u, p, author) => u.Id)
            .Select((u, p, author) => (u.Name, p.Views, author.Name))
            .ToListAsync();

        Assert.Equal([("Ada", 300, "Ada"), ("Grace", null, null), ("Alan", null, null)], rows);
    }

    [Theory, EveryEngine]
    public async Task A_whole_row_of_an_outer_side_is_null_only_when_none_matched(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var ages = db.Users.Where(u => u.Active).Select(u => Nothing.Of(u.Age, u.Age + 1));

        var posts = await db.Users.LeftJoin(db.Posts, (u, p) => p.UserId == u.Id).OrderBy((u, p) => p.Id).Select((u, p) => p).ToListAsync();
        var nulls = await db.Users.LeftJoin(ages, (u, a) => u.Name == "Grace" && a.First == null)
            .OrderBy((u, a) => u.Id)
            .Select((u, a) => a)
            .ToListAsync();

        Assert.Equal([null, "Engines", "Notes", "Compilers"], posts.Select(p => p?.Title));
        Assert.Equal([null, new Nothing(null, null), null], nulls);
        Assert.Equal(
            ["Alan"],
            await db.Users.LeftJoin(db.Posts, (u, p) => p.UserId == u.Id)
                .Where((u, p) => p == null)
                .Select((u, p) => u.Name)
                .ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_right_or_full_join_makes_every_table_on_its_left_nullable(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var written = db.Posts.Join(db.Users, (p, u) => p.UserId == u.Id).Where((p, u) => p.Views > 100);

        var right = await written.RightJoin(db.Users, (p, u, all) => all.Id == u.Id)
            .OrderBy((p, u, all) => all.Id)
            .Select((p, u, all) => (p.Views, u.Name, all.Name))
            .ToListAsync();
        var full = await db.Users.Where(u => u.Id > 1).FullJoin(db.Posts, (u, p) => p.UserId == u.Id)
            .OrderBy((u, p) => p.Id)
            .Select((u, p) => (u.Id, p.Id))
            .ToListAsync();

        Assert.Equal([(300, "Ada", "Ada"), (120, "Grace", "Grace"), (null, null, "Alan")], right);
        Assert.Equal([(3, null), (null, 1), (null, 2), (2, 3)], full);
    }

    [Theory, EveryEngine]
    public async Task Six_uses_of_one_table_stay_apart(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        var ids = await db.Users
            .Join(db.Users, (a, b) => b.Id == a.Id + 1)
            .Join(db.Users, (a, b, c) => c.Id == b.Id + 1)
            .CrossJoin(db.Users.Where(u => u.Name == "Grace"))
            .Join(db.Users.OrderBy(u => u.Id).Take(1), (a, b, c, d, e) => e.Id < d.Id)
            .LeftJoin(db.Users, (a, b, c, d, e, f) => f.Id > c.Id)
            .Select((a, b, c, d, e, f) => (a.Id, b.Id, c.Id, d.Id, e.Id, f.Id))
            .SingleAsync();

        Assert.Equal((1, 2, 3, 2, 1, null), ids);
    }

    [Theory, EveryEngine]
    public async Task A_lateral_join_keeps_every_type_intact(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        Sample[] samples =
            [new(),
                new() { Measure = 0.1 + 0.2, Bytes = [0, 255], Text = "[1]", Amount = 1.10m, Big = long.MinValue, Token = Guid.NewGuid() }];
        await db.Samples.InsertManyAsync(samples);

        var next = await db.Samples.LeftJoinLateral(s => db.Samples.Where(n => n.Id > s.Id).OrderBy(n => n.Id).Take(1))
            .OrderBy((s, n) => s.Id)
            .Select((s, n) => n)
            .ToListAsync();

        Assert.Equal([samples[1] with { Bytes = null }, null], next.Select(sample => sample is null ? null : sample with { Bytes = null }));
        Assert.Equal([0, 255], next[0]!.Bytes);
    }

    [Theory, EveryEngine]
    public async Task A_subquery_on_the_same_table_sees_both_rows_though_it_was_built_before(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var read = db.Posts.Where(p => p.Views > 10);

        var ranks = await read.OrderBy(p => p.Id).Select(p => (p.Title, read.Count(other => other.Views > p.Views))).ToListAsync();

        Assert.Equal([("Engines", 0), ("Compilers", 1)], ranks);
    }

    [Theory, EveryEngine]
    public async Task Tables_of_two_databases_cannot_meet(TestEngine engine)
    {
        var (db, other) = (await engine.OpenAsync(), await engine.OpenAsync());

        Assert.Throws<ArgumentException>(() => db.Crates.CrossJoin(other.Crates));
        Assert.Throws<ArgumentException>(() => db.Crates.Union(other.Crates));
    }

    [Theory, EveryEngine]
    public async Task Query_syntax_joins_filters_groups_and_selects(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        var folded = from u in db.Users join p in db.Posts on u.Id equals p.UserId select p.Title;
        var lateral =
            from u in db.Users
            from p in db.Posts.Where(p => p.UserId == u.Id).OrderBy(p => p.Views).Take(1)
            orderby u.Id
            select (u.Name, p.Title);
        var grouped =
            from u in db.Users
            join p in db.Posts on (u.Id, u.Active) equals (p.UserId, p.Views > 0)
            let reach = p.Views * 2
            where reach > 0
            group reach by u.Name into g
            where g.Count() > 1
            select (g.Key, g.Sum(reach => reach));

        Assert.Equal(3, await folded.CountAsync());
        Assert.Equal([("Ada", "Notes"), ("Grace", "Compilers")], await lateral.ToListAsync());
        Assert.Equal([("Ada", 610)], await grouped.ToListAsync());
    }
}

[Projection]
public partial record struct Nothing(int? First, int? Second);
