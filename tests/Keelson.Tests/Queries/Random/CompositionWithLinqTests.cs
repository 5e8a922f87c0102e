using CsCheck;

namespace Keelson.Tests.Queries;

public class CompositionWithLinqTests
{
    private static readonly Gen<(Step Left, Step Right, Term<int?> LeftKey, Term<int?> RightKey)> Pairs =
        Gen.Select(Steps.Chain(2), Steps.Chain(2), Terms.Number(0).Where(IsColumn), Terms.Number(1).Where(IsColumn));

    [Theory, EveryEngine]
    public async Task Random_joins_give_what_LINQ_gives(TestEngine engine)
    {
        var (db, crates) = await StartAsync(engine);

        await Pairs.CheckAsync(80, async pair =>
        {
            var (left, right) = (pair.Left.Query(db.Crates.AsQuery()), pair.Right.Query(db.Crates.AsQuery()));
            var (a, b) = (pair.Left.List(crates).ToList(), pair.Right.List(crates).ToList());
            Expr<bool> On(CrateColumns x, CrateColumns y) => pair.LeftKey.Query(x) == pair.RightKey.Query(y);
            var inner = a.Join(b, pair.LeftKey.List, pair.RightKey.List, (x, y) => ((long?)x.Id, (long?)y.Id)).ToList();
            var lefts = a.LeftJoin(b, pair.LeftKey.List, pair.RightKey.List, (x, y) => ((long?)x.Id, y?.Id)).ToList();
            var rights = a.RightJoin(b, pair.LeftKey.List, pair.RightKey.List, (x, y) => (x?.Id, (long?)y.Id)).ToList();

            await SameAsync(inner, left.Join(right, On).Select((x, y) => (x.Id.AsNullable(), y.Id.AsNullable())));
            await SameAsync(lefts, left.LeftJoin(right, On).Select((x, y) => (x.Id.AsNullable(), y.Id)));
            await SameAsync(rights, left.RightJoin(right, On).Select((x, y) => (x.Id, y.Id.AsNullable())));
            await SameAsync(lefts.Union(rights), left.FullJoin(right, On).Select((x, y) => (x.Id, y.Id)));
            await SameAsync(
                a.SelectMany(x => b.Where(y => pair.RightKey.List(y) > pair.LeftKey.List(x)).Take(2), (x, y) => (x.Id, y.Id)),
                left.JoinLateral(x => right.Where(y => pair.RightKey.Query(y) > pair.LeftKey.Query(x)).Take(2))
                    .Select((x, y) => (x.Id, y.Id)));
        });
    }

    [Theory, EveryEngine]
    public async Task Random_subqueries_give_what_LINQ_gives(TestEngine engine)
    {
        var (db, crates) = await StartAsync(engine);

        await Pairs.CheckAsync(100, async pair =>
        {
            var (x, y) = (pair.LeftKey, pair.RightKey);
            var (right, b) = (pair.Right.Query(db.Crates.AsQuery()), pair.Right.List(crates).ToList());

            Assert.Equal(
                pair.Left.List(crates).Select(c => (
                    !b.Select(y.List).Contains(x.List(c)),
                    b.All(other => y.List(other) != x.List(c)),
                    b.Count(other => y.List(other) < x.List(c)),
                    b.Where(other => other.Id > c.Id).Sum(other => other.Fee),
                    b.Where(other => other.Id != c.Id).Max(y.List),
                    b.Where(other => other.Id > c.Id).Select(other => other.Weight).FirstOrDefault())),
                await pair.Left.Query(db.Crates.AsQuery()).Select(c => (
                    !x.Query(c).In(right.Select(y.Query)),
                    right.All(other => y.Query(other) != x.Query(c)),
                    right.Count(other => y.Query(other) < x.Query(c)),
                    right.Where(other => other.Id > c.Id).Sum(other => other.Fee),
                    right.Where(other => other.Id != c.Id).Max(y.Query),
                    right.Where(other => other.Id > c.Id).Select(other => other.Weight).FirstOrDefault())).ToListAsync());
        });
    }

    [Theory, EveryEngine]
    public async Task Random_groups_and_set_operations_give_what_LINQ_gives(TestEngine engine)
    {
        var (db, crates) = await StartAsync(engine);

        await Gen.Select(Pairs, Terms.Condition(1)).CheckAsync(80, async sample =>
        {
            var ((leftSteps, rightSteps, x, y), test) = sample;
            var (left, a) = (leftSteps.Query(db.Crates.AsQuery()), leftSteps.List(crates).ToList());
            var (p, q) = (left.Select(x.Query), rightSteps.Query(db.Crates.AsQuery()).Select(y.Query));
            var (ps, qs) = (a.Select(x.List).ToList(), rightSteps.List(crates).Select(y.List).ToList());

            await SameAsync(
                a.GroupBy(y.List).Where(g => g.Count() > 1)
                    .Select(g => (g.Key, g.Count(test.List), g.Where(test.List).Sum(c => c.Fee), g.Min(x.List))),
                left.GroupBy(y.Query).Having(g => g.Count() > 1)
                    .Select(g => (g.Key, g.Count(test.Query), g.Where(test.Query).Sum(c => c.Fee), g.Min(x.Query))));
            Assert.Equal(a.DistinctBy(y.List), await left.DistinctBy(y.Query).ToListAsync());
            await SameAsync(ps.Union(qs), p.Union(q));
            await SameAsync(ps.Concat(qs), p.AsCte().Concat(q));
            await SameAsync(ps.Intersect(qs), p.Intersect(q));
            await SameAsync(ps.Except(qs).Where(n => n != 1), p.Except(q).Where(n => n != 1));
        });
    }

    private static bool IsColumn(Term<int?> term) => term.Text.Contains("Bay") || term.Text.Contains("Weight");

    private static async Task<(Database, List<Crate>)> StartAsync(TestEngine engine)
    {
        var crates = Terms.Crates.Draw(25);
        return (await engine.WithAsync(crates), crates);
    }

    private static async Task SameAsync<T, TColumns>(IEnumerable<T> expected, Query<T, TColumns> query) =>
        Assert.Equal(expected.Order(), (await query.ToListAsync()).Order());
}
