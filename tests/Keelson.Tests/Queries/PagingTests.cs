using CsCheck;

namespace Keelson.Tests.Queries;

public class PagingTests
{
    private static Crate[] Crates => [Crate.Of("a"), Crate.Of("b"), Crate.Of("c"), Crate.Of("d", 4), Crate.Of("e", 9)];

    [Theory, EveryEngine]
    public async Task A_page_comes_with_the_total(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var labels = db.Crates.OrderByDescending(c => c.Label).Select(c => c.Label);

        var pages = await Task.WhenAll(Enumerable.Range(1, 4).Select(number => labels.ToPageAsync(number, 2)));

        Assert.Equal(["ed", "cb", "a", ""], pages.Select(page => string.Concat(page.Items)));
        Assert.All(pages, page => Assert.Equal((5, 3), (page.Total, page.PageCount)));
    }

    [Theory, EveryEngine]
    public async Task Slices_give_each_row_once_through_nulls_and_ties(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.Equal(["e", "d", "c", "b", "a"], (await WalkAsync(db.Crates.OrderByDescending(c => c.Bay), 2)).Select(c => c.Label));
        Assert.Equal(["d", "e", "a", "b", "c"], (await WalkAsync(db.Crates.OrderBy(c => c.Bay.NullsLast()), 1)).Select(c => c.Label));
        Assert.Equal([null, null, null, 4, 9], await WalkAsync(db.Crates.Select(c => c.Bay), 1));
    }

    [Theory, EveryEngine]
    public async Task Slices_of_random_queries_add_up_to_what_LINQ_gives(TestEngine engine)
    {
        var crates = Terms.Crates.Draw(30);
        var db = await engine.WithAsync(crates);

        await Gen.Select(Steps.Chain(4), Gen.Int[1, 9]).CheckAsync(60, async sample =>
            Assert.Equal(sample.Item1.List(crates), await WalkAsync(sample.Item1.Query(db.Crates.AsQuery()), sample.Item2)));
    }

    [Theory, EveryEngine]
    public async Task A_slice_goes_on_after_its_last_row_is_deleted(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var first = await db.Crates.OrderBy(c => c.Bay).ToSliceAsync(2);

        await db.Crates.DeleteAsync(first.Items[^1]);

        Assert.Equal(["c", "d"], (await db.Crates.OrderBy(c => c.Bay).ToSliceAsync(2, first.Next)).Items.Select(c => c.Label));
    }

    [Theory, EveryEngine]
    public async Task A_cursor_that_is_damaged_or_of_another_order_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var query = db.Crates.OrderBy(c => c.Label);
        var cursor = (await query.ToSliceAsync(2)).Next!;

        await FailsAsync(ErrorCode.InvalidCursor, () => db.Crates.OrderByDescending(c => c.Label).ToSliceAsync(2, cursor));
        foreach (var damaged in Enumerable.Range(1, cursor.Length - 1).Select(length => cursor[..length])
            .Append(cursor + "AAAA").Append("'; --"))
        {
            await FailsAsync(ErrorCode.InvalidCursor, () => query.ToSliceAsync(2, damaged));
        }
    }

    [Theory, EveryEngine]
    public async Task A_cursor_of_format_1_is_read(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.Equal("AQ6FQuwAAQFiAQI", (await db.Crates.OrderBy(c => c.Label).ToSliceAsync(2)).Next);
        Assert.Equal("c", (await db.Crates.OrderBy(c => c.Label).ToSliceAsync(1, "AQ6FQuwAAQFiAQI")).Items[0].Label);
    }

    [Theory, EveryEngine]
    public async Task Chunks_miss_no_row_when_the_work_takes_rows_out_of_the_query(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        await db.TransactAsync(async tx =>
        {
            await foreach (var chunk in tx.Crates.Where(c => !c.Sealed).ChunksAsync(2))
            {
                await tx.Crates.Where(c => c.Id.In(chunk.Select(crate => crate.Id)))
                    .UpdateAsync(c => [c.Sealed.Set(true), c.Weight.Set(chunk.Count)]);
            }
        });

        Assert.Equal([2, 2, 2, 2, 1], await db.Crates.OrderBy(c => c.Id).Select(c => c.Weight).ToListAsync());
    }

    private static async Task<List<T>> WalkAsync<T, TColumns>(Query<T, TColumns> query, int size)
    {
        List<T> all = [];
        string? cursor = null;
        do
        {
            (var items, cursor) = await query.ToSliceAsync(size, cursor);
            all.AddRange(items);
        }
        while (cursor is not null && all.Count < 100);
        return all;
    }
}
