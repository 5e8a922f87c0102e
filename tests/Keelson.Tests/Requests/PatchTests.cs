namespace Keelson.Tests.Requests;

public class PatchTests
{
    [Theory, EveryEngine]
    public async Task Only_what_is_given_is_written_and_null_and_false_are_values(TestEngine engine)
    {
        var db = await engine.YardAsync();
        var before = await db.Crates.OrderBy(c => c.Id).ToListAsync();

        Assert.True(await db.Crates.PatchAsync(1, new CratePatch { Bay = null }));
        Assert.True(await db.Crates.PatchAsync(5, new CratePatch { Sealed = false, Keeper = "Alan" }));
        Assert.False(await db.Crates.PatchAsync(6, new CratePatch { Label = "f" }));

        Assert.Equal(
            [before[0] with { Bay = null }, .. before[1..4], before[4] with { Sealed = false, Owner = "Alan" }],
            await db.Crates.OrderBy(c => c.Id).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_patch_applies_to_the_rows_of_a_query_that_narrows_its_table(TestEngine engine)
    {
        var db = await engine.YardAsync();
        var patch = new CratePatch { Label = "x" };

        Assert.Equal(2, await db.Crates.Where(c => c.Bay == 4).PatchAsync(patch));
        Assert.Equal(1, await db.Crates.OrderByDescending(c => c.Weight).Take(1).PatchAsync(patch));
        await FailsAsync(ErrorCode.UnfilteredWrite, () => db.Crates.AsQuery().PatchAsync(patch));
        Assert.Equal("xbcxx", await db.Crates.SetAsync());
    }

    [Theory, EveryEngine]
    public async Task An_empty_patch_writes_nothing_and_tells_what_it_would_have_met(TestEngine engine)
    {
        var db = await engine.YardAsync();
        var before = await db.Crates.OrderBy(c => c.Id).ToListAsync();

        Assert.True(await db.Crates.PatchAsync(1, new CratePatch()));
        Assert.False(await db.Crates.PatchAsync(6, new CratePatch()));
        Assert.Equal(2, await db.Crates.Where(c => c.Bay == 4).PatchAsync(new CratePatch()));
        Assert.Equal(before, await db.Crates.OrderBy(c => c.Id).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_value_that_its_column_cannot_take_is_refused(TestEngine engine)
    {
        var db = await engine.YardAsync();

        await FailsAsync(ErrorCode.InvalidRequest, () => db.Crates.PatchAsync(1, new CratePatch { Label = new(null!) }), "label cannot");
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Crates.PatchAsync(1, new CratePatch { Label = new string('x', 41) }), "Label");
        Assert.Equal("abcde", await db.Crates.SetAsync());
    }

    [Theory, EveryEngine]
    public async Task A_composite_key_picks_one_row(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        await db.Berths.InsertManyAsync([new("Oslo", 1, null), new("Oslo", 2, null), new("Riga", 2, null)]);

        Assert.True(await db.Berths.PatchAsync(("Oslo", 2), new BerthPatch("Fram")));
        Assert.Equal(new("Oslo", 2, "Fram"), await db.Berths.SingleAsync(b => b.Ship != null));
    }

    [Theory, EveryEngine]
    public async Task A_patch_joins_other_assignments(TestEngine engine)
    {
        var db = await engine.YardAsync();
        var patch = new CratePatch { Label = "x" };

        await db.Crates.Where(c => c.Id == 1).UpdateAsync(c => [.. patch.ToAssignments(c), c.Weight.Set(c.Weight + 1)]);

        Assert.Equal("x", await db.Crates.Where(c => c.Weight == 11).WordAsync());
    }
}
