namespace Keelson.Tests.Writing;

public class InsertTests
{
    [Theory, EveryEngine]
    public async Task An_insert_fills_in_the_key(TestEngine engine)
    {
        var db = await engine.WithAsync();
        var crate = Crate.Of("a");

        Assert.Same(crate, await db.Crates.InsertAsync(crate));
        Assert.Equal(1, crate.Id);
        Assert.Equal(crate, await db.Crates.FindAsync(1));
        Assert.Null(await db.Crates.FindAsync(2));
    }

    [Theory, EveryEngine]
    public async Task False_and_zero_are_values_and_not_the_default(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of(""));
        var rules = await engine.SyncedAsync("rules");
        await rules.Yards.InsertAsync(new() { Name = "a", Fenced = false });

        Assert.Equal(("", 0, false), await db.Crates.Select(c => (c.Label, c.Weight, c.Sealed)).SingleAsync());
        Assert.False((await rules.Yards.SingleAsync()).Fenced);
    }

    [Theory, EveryEngine]
    public async Task Omitted_and_computed_columns_are_read_back(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        Yard[] yards = [new() { Name = "a", Size = 2, Gates = 1 }, new() { Name = "b", Size = 3 }, new() { Name = "c", State = "shut" }];

        await db.Yards.InsertManyAsync(yards);

        Assert.Equal([(1, 4, "open", 7), (2, 6, "open", 7), (3, 0, "shut", 7)], yards.Select(y => (y.Id, y.Twice, y.State, y.Gates)));
    }

    [Theory, EveryEngine]
    public async Task A_batch_beyond_the_parameter_limit_gives_each_entity_its_own_key(TestEngine engine)
    {
        var db = await engine.WithAsync();
        var crates = Enumerable.Range(0, 20_000).Select(i => Crate.Of($"crate {i}")).ToList();

        Assert.Equal(20_000, await db.Crates.InsertManyAsync(crates));
        Assert.Equal(crates.Select(c => (c.Id, c.Label)), await db.Crates.OrderBy(c => c.Id).Select(c => (c.Id, c.Label)).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_batch_that_fails_changes_neither_the_table_nor_the_entities(TestEngine engine)
    {
        var db = await engine.WithAsync();
        var crates = Enumerable.Range(0, 1000).Select(i => new Crate { Label = "x", Code = $"{i % 999}" }).ToList();

        await Assert.ThrowsAsync<UniqueViolationException>(() => db.Crates.InsertManyAsync(crates));
        await db.TransactAsync(async tx =>
        {
            await Assert.ThrowsAsync<UniqueViolationException>(() => tx.Crates.InsertManyAsync(crates));
            await tx.Crates.InsertAsync(Crate.Of("after"));
        });

        Assert.Equal(["after"], await db.Crates.LabelsAsync());
        Assert.All(crates, crate => Assert.Equal(0, crate.Id));
    }

    [Theory, EveryEngine]
    public async Task An_empty_batch_sends_nothing(TestEngine engine)
    {
        var withNoTables = await engine.OpenAsync("keys");

        Assert.Equal(0, await withNoTables.Markers.InsertManyAsync([]));
    }

    [Theory, EveryEngine]
    public async Task Rows_that_set_no_column_are_all_inserted(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        Marker[] markers = [new(), new(), new(), new()];

        await db.Markers.InsertManyAsync(markers);
        await db.Markers.UpdateAsync(markers[0]);

        Assert.Equal([1, 2, 3, 4], markers.Select(m => m.Id));
        Assert.Equal(4, await db.Markers.CountAsync());
    }

    [Theory, EveryEngine]
    public async Task Generated_keys_go_on_after_one_that_was_given(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("given") with { Id = 1 });
        await db.Crates.InsertAsync(Crate.Of("generated"));
        await db.Crates.InsertAsync(Crate.Of("given") with { Id = 31 });
        await db.Crates.InsertAsync(Crate.Of("given") with { Id = 7 });

        Assert.Equal(32, (await db.Crates.InsertAsync(Crate.Of("generated"))).Id);
    }
}
