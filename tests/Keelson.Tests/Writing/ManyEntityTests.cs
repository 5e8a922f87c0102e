namespace Keelson.Tests.Writing;

public class ManyEntityTests
{
    [Theory, EveryEngine]
    public async Task Any_number_of_entities_are_updated_and_deleted(TestEngine engine)
    {
        var crates = Enumerable.Range(0, 70_000).Select(i => Crate.Of("a")).ToList();
        var db = await engine.WithAsync(crates);
        var changed = crates.Take(5000)
            .Select(c => c with { Label = $"c{c.Id}", Bay = c.Id % 3 == 0 ? null : 4, Fee = c.Id / 8m }).ToList();

        Assert.Equal(5000, await db.Crates.UpdateManyAsync(changed));
        Assert.Equal(65_000, await db.Crates.DeleteManyAsync(Enumerable.Range(5001, 70_000).Select(id => (long)id)));

        Assert.Equal(changed, await db.Crates.OrderBy(c => c.Id).ToListAsync());
        Assert.Equal(5000, await db.Crates.DeleteManyAsync(crates));
    }

    [Theory, EveryEngine]
    public async Task An_update_that_misses_one_row_changes_none(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"), Crate.Of("b"));

        await FailsAsync(ErrorCode.Concurrency, () => db.Crates.UpdateManyAsync([Keyed(1, "x"), Keyed(9, "y"), Keyed(2, "z")]), "crates");

        Assert.Equal(["a", "b"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task Of_two_updates_of_one_row_the_last_wins(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"), Crate.Of("b"));

        await db.Crates.UpdateManyAsync([Keyed(1, "x"), Keyed(2, "y"), Keyed(1, "z")]);

        Assert.Equal(["z", "y"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task Each_entity_leaves_out_its_own_columns_and_reads_back_its_own(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        await db.Yards.InsertManyAsync([new() { Name = "a", Founder = "ada" }, new() { Name = "b" }]);
        Yard[] yards = [new() { Id = 2, Name = "b", Size = 2, State = "shut" }, new() { Id = 1, Name = "a", Size = 5 }];

        await db.Yards.UpdateManyAsync(yards);

        Assert.Equal([4, 10], yards.Select(y => y.Twice));
        Assert.Equal([("open", "ada"), ("shut", null)], await db.Yards.OrderBy(y => y.Id).Select(y => (y.State, y.Founder)).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task One_stale_entity_stops_the_whole_update_or_delete(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        await db.Yards.InsertAsync(new() { Name = "a" });
        Shed[] sheds = [new() { YardId = 1 }, new() { YardId = 1, Stamp = "one" }];
        await db.Sheds.InsertManyAsync(sheds);
        Shed[] stale = [new() { Id = 1, YardId = 1, Tools = 3 }, new() { Id = 2, YardId = 1, Stamp = "zero" }];

        await Assert.ThrowsAsync<ConcurrencyException>(() => db.Sheds.UpdateManyAsync(stale));
        await Assert.ThrowsAsync<ConcurrencyException>(() => db.Sheds.DeleteManyAsync(stale));

        Assert.Equal([0, 0], await db.Sheds.Select(s => s.Tools).ToListAsync());
        Assert.Equal(2, await db.Sheds.UpdateManyAsync(sheds));
        Assert.Equal(2, await db.Sheds.DeleteManyAsync([.. sheds, sheds[0]]));
    }

    [Theory, EveryEngine]
    public async Task Composite_keys_find_their_own_rows(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        await db.Berths.InsertManyAsync([new("a", 1, null), new("a", 2, null), new("b", 1, null), new("b", 2, null)]);

        await db.Berths.UpdateManyAsync([new("a", 2, "Vega"), new("b", 1, "Fram")]);
        Assert.Equal(2, await db.Berths.DeleteManyAsync([("a", 1), ("b", 2), ("c", 3)]));

        Assert.Equal([new("a", 2, "Vega"), new("b", 1, "Fram")], await db.Berths.OrderBy(b => b.Port).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Columns_with_a_SQL_type_of_their_own_are_written(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        var badges = Enumerable.Range(0, 600).Select(i => new Badge { Name = $"{i:000}", Details = "[]" }).ToList();
        await db.Badges.InsertManyAsync(badges);
        badges.ForEach(badge => badge.Details = $"\"{badge.Name}\"");

        await db.Badges.UpdateManyAsync(badges);

        Assert.Equal(badges, await db.Badges.OrderBy(b => b.Name).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Every_type_is_written_in_a_list_among_nulls(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        var full = new Reading
        {
            Small = -4,
            Big = long.MinValue,
            Amount = 98765432109876543.21m,
            Ratio = 0.1f,
            Measure = 0.2,
            Flag = false,
            Text = "{\"NULL\", é}",
            Bytes = [0, 255],
            Token = Guid.NewGuid(),
            Instant = DateTimeOffset.UnixEpoch,
            Wall = new DateTime(2031, 3, 4, 8, 15, 0, DateTimeKind.Unspecified),
            Day = new(2031, 3, 4),
            Clock = new(8, 15),
            Span = TimeSpan.FromHours(-50),
        };

        await db.Readings.InsertManyAsync([new(), full, new()]);
        await db.Readings.UpdateManyAsync([full with { Id = 1 }, new() { Id = 3 }]);
        await db.Readings.BulkLoadAsync(Enumerable.Range(0, 40).Select(i => i % 2 == 0 ? full with { Id = 0 } : new()));

        var rows = await db.Readings.OrderBy(r => r.Id).ToListAsync();
        Reading[] expected = [full, full, new(), full, new()];
        Assert.Equal(expected.Select(r => r.Bytes), rows.Take(5).Select(r => r.Bytes));
        Assert.Equal(expected.Select(r => r with { Id = 0, Bytes = null }), rows.Take(5).Select(r => r with { Id = 0, Bytes = null }));
    }

    [Theory, EveryEngine]
    public async Task Empty_lists_send_nothing(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        Crate[] none = [];

        Assert.Equal(0, await db.Crates.UpdateManyAsync(none) + await db.Crates.DeleteManyAsync(none));
        Assert.Equal(0, await db.Crates.UpsertManyAsync(none) + await db.Crates.BulkLoadAsync(none));
    }

    [Theory, EveryEngine]
    public async Task A_list_with_a_null_or_a_partly_read_entity_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"));
        var partial = await db.Crates.Only(c => [c.Bay]).ToListAsync();

        var failure = await Assert.ThrowsAsync<ArgumentException>(() => db.Crates.UpdateManyAsync([Keyed(1, "x"), null!]));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.UpdateManyAsync(partial));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.BulkLoadAsync(partial));

        Assert.Contains("position 1", failure.Message);
        Assert.Equal(1, await db.Crates.DeleteManyAsync(partial));
    }

    private static Crate Keyed(long id, string label) => Crate.Of(label) with { Id = id };
}
