namespace Keelson.Tests.Requests;

public class EmptyFilterTests
{
    private static readonly CrateFilter Empty = new();

    [Theory, EveryEngine]
    public async Task A_filter_that_asks_for_nothing_neither_updates_nor_deletes(TestEngine engine)
    {
        var db = await engine.YardAsync();
        CrateFilter[] filters =
        [
            Empty,
            new() { Format = "csv" },
            new() { MaybeBays = [] },
            new() { NotOwners = [] },
            new() { Search = "" },
            new() { Either = new(Both: Empty) },
            new CratePage(),
            new CratePage { Sort = "weight", Offset = 1, Limit = 2 },
        ];

        foreach (var filter in filters)
        {
            await RefusesAsync(db.Crates.Filter(filter));
        }

        await RefusesAsync(db.Crates.FilterBy([]));
        Assert.Equal("abcde", await db.Crates.SetAsync());
    }

    [Theory, EveryEngine]
    public async Task An_empty_filter_is_refused_wherever_in_a_write_it_is(TestEngine engine)
    {
        var db = await engine.YardAsync();

        await RefusesAsync(db.Crates.Where(c => c.Owner == "Ada").Filter(Empty));
        await RefusesAsync(db.Crates.Filter(Empty).Take(2));
        await RefusesAsync(db.Crates.Filter(new CratePage()).Where(c => c.Weight > 0));
        await RefusesAsync(db.Crates.Where(c => Empty.Matches(c) || c.Id == 3));
        await RefusesAsync(db.Crates.Where(c => c.Id.In(db.Crates.Filter(Empty).Select(other => other.Id))));
        Assert.Equal("abcde", await db.Crates.Where(c => Empty.Matches(c) || c.Id == 3).SetAsync());
    }

    [Theory, EveryEngine]
    public async Task An_empty_branch_of_an_or_matches_no_row(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal(1, await db.Crates.Filter(new EitherCrate(Id: 3, Both: Empty)).DeleteAsync());
        Assert.Equal(1, await db.Crates.Filter(new CrateFilter { OneOf = [Empty, new() { Id = 1 }] }).DeleteAsync());
        Assert.Equal(0, await db.Crates.Filter(new CrateFilter { OneOf = [Empty] }).DeleteAsync());
        Assert.Equal(0, await db.Crates.Filter(new CrateFilter { Bays = [] }).DeleteAsync());
        Assert.Equal("bde", await db.Crates.SetAsync());
    }

    [Theory, EveryEngine]
    public async Task A_write_by_a_filter_with_a_page_changes_the_rows_that_it_reads(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal(2, await db.Crates.Filter(new CratePage { MinWeight = 1, Sort = "-weight", Limit = 2 }).DeleteAsync());
        Assert.Equal("acd", await db.Crates.SetAsync());
    }

    private static async Task RefusesAsync(Query<Crate, CrateColumns> crates)
    {
        Assert.IsType<InvalidRequestException>(await FailsAsync(ErrorCode.UnfilteredWrite, () => crates.DeleteAsync(), "empty filter"));
        await FailsAsync(ErrorCode.UnfilteredWrite, () => crates.UpdateAsync(c => [c.Label.Set("x")]), "empty filter");
        await FailsAsync(ErrorCode.UnfilteredWrite, () => crates.PatchAsync(new CratePatch { Label = "x" }), "empty filter");
    }
}
