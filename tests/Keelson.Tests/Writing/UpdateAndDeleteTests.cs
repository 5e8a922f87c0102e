namespace Keelson.Tests.Writing;

public class UpdateAndDeleteTests
{
    [Theory, EveryEngine]
    public async Task An_update_that_finds_no_row_is_an_error(TestEngine engine)
    {
        var crate = Crate.Of("a");
        var db = await engine.WithAsync(crate);

        await db.Crates.UpdateAsync(crate);
        Assert.True(await db.Crates.DeleteAsync(crate));

        Assert.False(await db.Crates.DeleteAsync(crate));
        Assert.Equal("crates", (await Assert.ThrowsAsync<ConcurrencyException>(() => db.Crates.UpdateAsync(crate))).Table);
        await Assert.ThrowsAsync<ConcurrencyException>(() => db.Crates.SaveAsync(crate));
    }

    [Theory, EveryEngine]
    public async Task An_update_leaves_out_what_it_is_told_to_and_reads_back_what_is_computed(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        var yard = await db.Yards.InsertAsync(new() { Name = "a", Founder = "first", State = "shut" });

        (yard.Size, yard.Founder, yard.State, yard.Gates) = (5, "second", null, 2);
        await db.Yards.UpdateAsync(yard);

        Assert.Equal(10, yard.Twice);
        Assert.Equal(("first", "shut", 2), await db.Yards.Select(y => (y.Founder, y.State, y.Gates)).SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task Save_inserts_what_is_new_and_updates_the_rest(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");

        var parcel = await db.Parcels.SaveAsync(new(default, "new"));
        await db.Parcels.SaveAsync(parcel with { Name = "changed" });
        await db.Ports.SaveAsync(new("AAR", "Århus"));
        await db.Ports.SaveAsync(new("AAR", "Aarhus"));

        Assert.Equal(["changed"], await db.Parcels.Select(p => p.Name).ToListAsync());
        Assert.Equal(["Aarhus"], await db.Ports.Select(p => p.Name).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_concurrency_check_stops_a_write_from_a_stale_entity(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        var shed = await db.Sheds.InsertAsync(new() { YardId = (await db.Yards.InsertAsync(new() { Name = "a" })).Id });
        await db.Sheds.UpdateAsync(shed);

        await db.Sheds.UpdateAllAsync(s => [s.Stamp.Set("other"), s.Tools.Set(3)]);

        await Assert.ThrowsAsync<ConcurrencyException>(() => db.Sheds.UpdateAsync(shed));
        await Assert.ThrowsAsync<ConcurrencyException>(() => db.Sheds.DeleteAsync(shed));
        Assert.Equal(3, (await db.Sheds.SingleAsync()).Tools);
    }

    [Theory, EveryEngine]
    public async Task A_set_based_update_computes_from_the_old_row(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a", 4, 1, 0.1m, "x"), Crate.Of("b", 9, 2));

        var count = await db.Crates.Where(c => c.Bay < 5).UpdateAsync(c =>
            [c.Weight.Set(c.Weight + 10), c.Bay.Set(c.Weight), c.Fee.Set(c.Fee + 0.2m), c.Owner.Set(null), c.Sealed.Set(c.Bay > 1)]);

        Assert.Equal(1, count);
        Assert.Equal(
            [(11, 1, 0.3m, null, true), (2, 9, 0m, null, false)],
            await db.Crates.OrderBy(c => c.Id).Select(c => (c.Weight, c.Bay, c.Fee, c.Owner, c.Sealed)).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task An_absent_filter_never_widens_a_write(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("owned", owner: "x"), Crate.Of("unowned"), Crate.Of("third", owner: "y"));
        string? owner = null;

        await FailsAsync(ErrorCode.UnfilteredWrite, () => db.Crates.AsQuery().DeleteAsync(), "DeleteAllAsync");
        await FailsAsync(ErrorCode.UnfilteredWrite, () => db.Crates.OrderBy(c => c.Id).Distinct().DeleteAsync());
        await FailsAsync(
            ErrorCode.UnfilteredWrite,
            () => db.Crates.Where(c => owner == null || c.Owner == owner || c.Id == 3).UpdateAsync(c => [c.Weight.Set(1)]),
            "UpdateAllAsync");
        Assert.Equal(1, await db.Crates.Where(c => c.Owner == owner).DeleteAsync());

        Assert.Equal(["owned", "third"], await db.Crates.Where(c => c.Weight == 0).LabelsAsync());
        Assert.Equal(2, await db.Crates.DeleteAllAsync());
    }

    [Theory, EveryEngine]
    public async Task A_write_changes_only_the_rows_that_were_taken(TestEngine engine)
    {
        var db = await engine.WithAsync("abcdefgh".Select(letter => Crate.Of($"{letter}")));

        Assert.Equal(3, await db.Crates.OrderBy(c => c.Id).Take(3).UpdateAsync(c => [c.Label.Set(c.Label.ToUpper())]));
        Assert.Equal(2, await db.Crates.OrderByDescending(c => c.Id).Take(3).Where(c => c.Label != "g").DeleteAsync());

        Assert.Equal(["A", "B", "C", "d", "e", "g"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task A_wrong_list_of_assignments_is_refused(TestEngine engine)
    {
        var db = await engine.OpenAsync("rules");

        await Assert.ThrowsAsync<ArgumentException>(() => db.Yards.UpdateAllAsync(_ => []));
        await Assert.ThrowsAsync<ArgumentException>(() => db.Yards.UpdateAllAsync(y => [y.Size.Set(1), y.Size.Set(2)]));
        await Assert.ThrowsAsync<ArgumentException>(() => db.Yards.UpdateAllAsync(y => [y.Twice.Set(1)]));
    }
}
