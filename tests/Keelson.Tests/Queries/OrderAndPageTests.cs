namespace Keelson.Tests.Queries;

public class OrderAndPageTests
{
    private static Crate[] Crates =>
        [Crate.Of("a", 9, 1), Crate.Of("b", null, 2), Crate.Of("c", 4, 2), Crate.Of("d", 9, 3), Crate.Of("e", null, 1)];

    [Theory, EveryEngine]
    public async Task Null_sorts_first(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.Equal([null, null, 4, 9, 9], await db.Crates.OrderBy(c => c.Bay).Select(c => c.Bay).ToListAsync());
        Assert.Equal([9, 9, 4, null, null], await db.Crates.OrderByDescending(c => c.Bay).Select(c => c.Bay).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task An_earlier_sort_breaks_the_ties_of_a_later_one(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        var labels =
            await db.Crates.OrderByDescending(c => c.Label).OrderBy(c => c.Sealed).ThenBy(c => c.Weight).Select(c => c.Label).ToListAsync();

        Assert.Equal(["e", "a", "c", "b", "d"], labels);
    }

    [Theory, EveryEngine]
    public async Task Where_after_Take_filters_the_rows_that_were_taken(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.Equal(["a"], await db.Crates.OrderBy(c => c.Label).Take(3).Where(c => c.Bay == 9).LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task Skip_and_Take_add_up_as_over_a_list(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var labels = db.Crates.OrderBy(c => c.Label).Select(c => c.Label);

        Assert.Equal(["c", "d"], await labels.Skip(1).Take(3).Skip(1).Take(5).ToListAsync());
        Assert.Equal(["d", "e"], await labels.Skip(-1).Skip(3).ToListAsync());
        Assert.Empty(await labels.Take(-1).ToListAsync());
        Assert.Null(await labels.Take(0).FirstOrDefaultAsync());
    }

    [Theory, EveryEngine]
    public async Task Distinct_keeps_the_order_of_first_appearance(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.Equal([null, 9, 4], await db.Crates.OrderByDescending(c => c.Label).Select(c => c.Bay).Distinct().ToListAsync());
        Assert.Equal([null, 4, 9], await db.Crates.Select(c => c.Bay).Distinct().OrderBy(bay => bay).ToListAsync());
        Assert.Equal(3, await db.Crates.Select(c => c.Bay).Distinct().Select(bay => bay > 0).CountAsync());
    }

    [Theory, EveryEngine]
    public async Task A_query_is_a_value(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var heavy = db.Crates.AsQuery().Where(c => c.Weight > 1);

        var counts =
            await Task.WhenAll(Enumerable.Range(0, 20).Select(i => Task.Run(() => heavy.Where(c => c.Weight == (i % 2) + 2).CountAsync())));

        Assert.Equal(Enumerable.Range(0, 20).Select(i => 2 - (i % 2)), counts);
        Assert.Equal(3, await heavy.CountAsync());
    }
}
