namespace Keelson.Tests.Queries;

public class GroupTests
{
    private static Crate[] Crates =>
        [Crate.Of("b", 1, 5, 9.5m, "x"), Crate.Of("a", 1, 5, 100m, "x"), Crate.Of("c", 1, 8, 20m), Crate.Of("d", null, 2, 1m)];

    [Theory, EveryEngine]
    public async Task Each_aggregate_can_be_filtered(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        var rows = await db.Crates.GroupBy(c => c.Bay).OrderBy(g => g.Key).Select(g => (
            g.Count(c => c.Weight == 5),
            g.CountDistinct(c => c.Weight),
            g.Where(c => c.Owner != null).Sum(c => c.Fee),
            g.Where(c => c.Weight > 2).Average(c => c.Weight.AsNullable()),
            g.Max(c => c.Fee),
            g.StringJoin("+", c => c.Label),
            g.Where(c => c.Bay > 0).StringJoin(",", c => c.Label, orderBy: c => c.Fee))).ToListAsync();

        Assert.Equal([(0, 1, 0m, null, 1m, "d", ""), (2, 2, 109.5m, 6.0, 100m, "a+b+c", "b,c,a")], rows);
    }

    [Theory, EveryEngine]
    public async Task Groups_take_several_and_computed_keys_and_are_paged_and_counted(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var groups = db.Crates.GroupBy(c => (c.Bay, Heavy: c.Weight > 6, Half: c.Weight / 2));

        var first = await groups
            .OrderByDescending(g => g.Count())
            .Take(1)
            .Select(g => (g.Key.Bay, g.Key.Heavy, g.Key.Half, g.Count()))
            .SingleAsync();

        Assert.Equal((1, false, 2, 2), first);
        Assert.Equal(3, await groups.CountAsync());
        Assert.Equal(2, await groups.Select(g => g.Count()).Where(count => count == 1).CountAsync());
    }
}
