namespace Keelson.Tests.Writing;

public class AssignedInsertTests
{
    [Theory, EveryEngine]
    public async Task Columns_that_are_not_assigned_take_their_defaults(TestEngine engine)
    {
        var db = await engine.WithAsync();

        var crate = await db.Crates.InsertAsync(c => [c.Label.Set("a"), c.Fee.Set(1.5m)]);

        Assert.Equal(Crate.Of("a", weight: 6, fee: 1.5m) with { Id = 1, Sealed = true }, crate);
    }

    [Theory, EveryEngine]
    public async Task A_subquery_on_a_nullable_argument_is_not_shaped_by_its_first_value(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("nowhere"), Crate.Of("nine", 9));
        Task<Crate> CopyAsync(int? bay) => db.Crates.InsertAsync(c =>
            [c.Label.Set("copy"), c.Fee.Set(0), c.Owner.Set(db.Crates.Where(o => o.Bay == bay).Select(o => o.Label).FirstOrDefault())]);

        Assert.Equal("nowhere", (await CopyAsync(null)).Owner);
        Assert.Equal("nine", (await CopyAsync(9)).Owner);
    }

    [Theory, EveryEngine]
    public async Task Keys_are_generated_unless_they_are_given(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");

        Assert.Equal(7, (await db.Tickets.InsertAsync(t => [t.Note.Set("a")])).Id.Version);
        Assert.Equal(7, (await db.Tickets.InsertAsync(t => [t.Id.Set(Guid.Empty)])).Id.Version);
        Assert.Equal(5, (await db.Markers.InsertAsync(m => [m.Id.Set(5)])).Id);
        Assert.Equal(6, (await db.Markers.InsertAsync(m => [])).Id);
    }

    [Theory, EveryEngine]
    public async Task An_insert_from_a_query_takes_its_rows_in_order(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a", weight: 1), Crate.Of("b", weight: 3), Crate.Of("c", weight: 2));

        var count = await db.Crates.InsertFromAsync(
            db.Crates.OrderByDescending(c => c.Weight).Take(2), (copy, c) => [copy.Label.Set(c.Label + "2"), copy.Fee.Set(c.Fee)]);

        Assert.Equal(2, count);
        Assert.Equal(["a", "b", "c", "b2", "c2"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task An_insert_from_a_query_gives_each_row_a_Guid_of_its_own(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        await db.Tallies.InsertManyAsync(Enumerable.Range(0, 50).Select(i => new Counter($"t{i}", i)));

        await db.Badges.InsertFromAsync(db.Tallies, (b, t) => [b.Name.Set(t.Name), b.Details.Set("[]")]);

        var badges = await db.Badges.ToListAsync();
        Assert.Equal(50, badges.Count(badge => badge.Id is { Version: 7, Variant: >= 8 and <= 11 }));
        Assert.Equal(badges[0], await db.Badges.FindAsync(badges[0].Id));
    }

    [Theory, EveryEngine]
    public async Task Generated_keys_go_on_after_those_that_a_query_gave(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        await db.Markers.InsertAsync(new Marker());

        await db.Markers.InsertFromAsync(db.Markers, (copy, m) => [copy.Id.Set(m.Id + 10)]);

        Assert.Equal(12, (await db.Markers.InsertAsync(new Marker())).Id);
    }

    [Theory, EveryEngine]
    public async Task A_value_that_does_not_fit_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of(new('x', 40)));

        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Crates.InsertAsync(c => [c.Label.Set(new string('x', 41)), c.Fee.Set(0)]));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () =>
            db.Crates.InsertFromAsync(db.Crates, (copy, c) => [copy.Label.Set(c.Label + " "), copy.Fee.Set(0)]));
    }
}
