namespace Keelson.Tests.Queries;

public class WindowTests
{
    private static Crate[] Crates =>
        [Crate.Of("a", 1, 5, 0.1m), Crate.Of("b", 1, 5, 0.2m), Crate.Of("c", 1, 7, -98765432109876543.21m),
            Crate.Of("d", null, 9, 1e-20m), Crate.Of("e", null, 1, 3m)];

    [Theory, EveryEngine]
    public async Task Rankings_and_neighbours_follow_the_window_s_order(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        var rows = await db.Crates.OrderBy(c => c.Id).Select(c =>
        {
            var (tied, total) =
                (Sql.Over().PartitionBy(c.Bay).OrderBy(c.Weight), Sql.Over().PartitionBy(c.Bay).OrderBy(c.Weight).ThenBy(c.Id));
            return (
                total.RowNumber(), tied.Rank(), tied.DenseRank(), total.Ntile(2),
                total.Lag(c.Weight), total.Lead(c.Label), total.FirstValue(c.Label), total.LastValue(c.Label));
        }).ToListAsync();

        Assert.Equal(
            [(1, 1, 1, 1, null, "b", "a", "c"), (2, 1, 1, 1, 5, "c", "a", "c"), (3, 3, 2, 2, 5, null, "a", "c"),
                (2, 2, 2, 2, 1, null, "e", "d"), (1, 1, 1, 1, null, "d", "e", "d")],
            rows);
    }

    [Theory, EveryEngine]
    public async Task Aggregates_run_over_frames_and_keep_decimals_exact(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        var rows = await db.Crates.OrderBy(c => c.Id).Select(c => (
            Sql.Over().PartitionBy(c.Bay).OrderBy(c.Id).Sum(c.Fee),
            Sql.Over().OrderBy(c.Id).Rows(1, 0).Average(c.Weight),
            Sql.Over().OrderBy(c.Weight).Range(2, 0).Count(),
            Sql.Over().PartitionBy(c.Bay).Max(c.Fee),
            Sql.Over().Sum(c.Weight) / 2)).ToListAsync();

        Assert.Equal(
            [(0.1m, 5, 2, 0.2m, 13), (0.3m, 5, 2, 0.2m, 13), (-98765432109876542.91m, 6, 3, 0.2m, 13),
                (1e-20m, 8, 2, 3m, 13), (3m + 1e-20m, 5, 1, 3m, 13)],
            rows);
        Assert.Equal([0.15m, 0.15m], await db.Crates.OrderBy(c => c.Id).Take(2).Select(c => Sql.Over().Average(c.Fee)).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_filter_after_a_window_does_not_change_it(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        var numbered = db.Crates.Select(c => (c.Label, Sql.Over().OrderBy(c.Id).RowNumber()));
        var heaviest = db.Crates.Where(c => Sql.Over().PartitionBy(c.Bay).OrderByDescending(c.Weight).RowNumber() == 1);

        Assert.Equal([("e", 5)], await numbered.Where(row => row.Item1 == "e").ToListAsync());
        Assert.Equal(["c", "d"], await heaviest.LabelsAsync());
    }
}
