namespace Keelson.Tests.Writing;

public class UpsertTests
{
    [Theory, EveryEngine]
    public async Task An_upsert_inserts_or_updates_and_fills_in_the_key(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("other"));

        var first = await db.Crates.UpsertAsync(Coded("Q", 1), on: c => c.Code);
        var second = await db.Crates.UpsertAsync(Coded("Q", 2), on: c => c.Code);
        var third = await db.Crates.UpsertAsync(second with { Weight = 3 }, on: c => c.Code);

        Assert.Equal((2, 2, 2), (first.Id, second.Id, third.Id));
        Assert.Equal(third, await db.Crates.SingleAsync(c => c.Code == "Q"));
    }

    [Theory, EveryEngine]
    public async Task An_upsert_on_the_key_generates_one_that_is_left_out(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"));
        Crate[] crates = [Crate.Of("b") with { Id = 1 }, Crate.Of("c") with { Id = 7 }, Crate.Of("d"), Crate.Of("e")];

        Assert.Equal(4, await db.Crates.UpsertManyAsync(crates));

        Assert.Equal([1, 7, 8, 9], crates.Select(c => c.Id));
        Assert.Equal(["b", "c", "d", "e"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task In_a_batch_with_the_same_key_twice_the_last_wins_and_both_get_the_key(TestEngine engine)
    {
        var db = await engine.WithAsync();
        Crate[] crates = [Coded("Q", 1), Coded("R", 5), Coded("Q", 2), Coded(null, 8), Coded(null, 9)];

        await db.Crates.UpsertManyAsync(crates, on: c => c.Code);

        Assert.Equal(crates[0].Id, crates[2].Id);
        Assert.Equal([crates[2], crates[1], crates[3], crates[4]], await db.Crates.OrderBy(c => c.Id).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_long_batch_gives_each_entity_the_key_of_its_own_row(TestEngine engine)
    {
        var db = await engine.WithAsync(Enumerable.Range(0, 3000).Reverse().Select(i => Coded($"c{i * 7}", -1)));
        var crates = Enumerable.Range(0, 20_000).Select(i => Coded($"c{i}", i)).ToList();

        Assert.Equal(20_000, await db.Crates.UpsertManyAsync(crates, on: c => c.Code));

        Assert.Equal(crates, await db.Crates.Where(c => c.Weight >= 0).OrderBy(c => c.Weight).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Only_the_chosen_columns_are_updated_and_the_others_are_read_back(TestEngine engine)
    {
        var db = await engine.WithAsync(Coded("Q", 1) with { Owner = "ada" });

        var crate = await db.Crates.UpsertAsync(Coded("Q", 2) with { Owner = "bob" }, on: c => c.Code, update: c => [c.Weight]);

        Assert.Equal(("ada", 2), (crate.Owner, crate.Weight));
        Assert.Equal(crate, await db.Crates.SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task Expressions_apply_once_for_each_entity_of_a_batch(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        foreach (var factor in new[] { 10, 100 })
        {
            await db.Tallies.UpsertManyAsync(
                [new("a", 1), new("b", 2), new("a", 3)], on: t => t.Name, (old, now) => [old.Hits.Set(old.Hits + (now.Hits * factor))]);
        }

        Assert.Equal([new("a", 431), new("b", 202)], await db.Tallies.OrderBy(t => t.Name).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task An_index_on_a_tuple_with_a_decimal_finds_equal_numbers(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        Lot[] lots = [.. new[] { 1.5m, 2, 1.50m }.Select((price, i) => new Lot { Depot = "a", Price = price, Units = i })];

        await db.Lots.UpsertManyAsync(lots, on: l => (l.Price, l.Depot));

        Assert.Equal([lots[2], lots[1]], await db.Lots.OrderBy(l => l.Id).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_partial_index_merges_only_the_rows_that_it_covers(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        Lot[] lots = [.. Enumerable.Range(1, 4).Select(i => new Lot { Depot = "a", Price = i, Current = i > 2 })];

        await db.Lots.UpsertManyAsync(lots, on: l => l.Depot);
        var found = await db.Lots.GetOrCreateAsync(new() { Depot = "a", Price = 9, Current = true }, on: l => l.Depot);

        Assert.Equal([lots[0], lots[1], lots[3]], await db.Lots.OrderBy(l => l.Id).ToListAsync());
        Assert.Equal(lots[3], found);
    }

    [Theory, EveryEngine]
    public async Task Values_that_only_the_database_takes_as_equal_share_a_row(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        Machine[] hosts = [new() { Address = "dock", Slots = 1 }, new() { Address = "dock  ", Slots = 2 }];

        await db.Hosts.UpsertManyAsync(hosts, on: h => h.Address);

        Assert.Equal(hosts[0].Id, hosts[1].Id);
        Assert.Equal(hosts[1], await db.Hosts.SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task An_entity_gets_the_Guid_of_the_row_that_was_there(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        var old = await db.Badges.InsertAsync(new() { Name = "b" });
        Badge[] badges = [new() { Name = "a", Details = "[1]" }, new() { Name = "b", Details = "[2]" }, new() { Name = "c" }];

        await db.Badges.UpsertManyAsync(badges, on: b => b.Name);

        Assert.Equal((7, old.Id), (badges[0].Id.Version, badges[1].Id));
        Assert.Equal(badges, await db.Badges.OrderBy(b => b.Name).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Omitted_and_computed_columns_are_treated_as_by_an_insert_or_an_update(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        await db.Yards.InsertAsync(new() { Name = "a", State = "shut", Founder = "ada" });
        Yard[] yards =
            [new() { Name = "a", Size = 2, Gates = 3, Founder = "bob" }, new() { Name = "b", Size = 4, Gates = 3, Founder = "bob" }];

        await db.Yards.UpsertManyAsync(yards, on: y => y.Name);

        (int, string?, int, string?)[] expected = [(4, "shut", 3, "ada"), (8, "open", 7, "bob")];
        Assert.Equal(expected, yards.Select(y => (y.Twice, y.State, y.Gates, y.Founder)));
        Assert.Equal(expected, await db.Yards.OrderBy(y => y.Id).Select(y => (y.Twice, y.State, y.Gates, y.Founder)).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_batch_that_fails_changes_neither_the_table_nor_the_entities(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        Yard[] yards = [new() { Name = "a" }, new() { Name = "b", Size = -1 }];

        await Assert.ThrowsAsync<CheckViolationException>(() => db.Yards.UpsertManyAsync(yards, on: y => y.Name));

        Assert.Equal((0, 0), (yards[0].Id, await db.Yards.CountAsync()));
    }

    [Theory, EveryEngine]
    public async Task A_row_that_a_trigger_drops_fails_the_batch_and_shifts_no_key(TestEngine engine)
    {
        var db = await engine.WithAsync();
        await db.ExecuteScriptAsync(engine.Pick(
            "create trigger picky before insert on crates when new.weight = 2 begin select raise(ignore); end",
            "create function drop_row() returns trigger language plpgsql as $$ begin return null; end $$;"
            + "create trigger picky before insert on crates for each row when (new.weight = 2) execute function drop_row()"));
        Crate[] crates = [Coded("P", 1), Coded("Q", 2), Coded("R", 3)];

        await FailsAsync(ErrorCode.Database, () => db.Crates.UpsertManyAsync(crates, on: c => c.Code), "trigger");

        Assert.Equal((0, 0), (crates.Sum(c => c.Id), await db.Crates.CountAsync()));
    }

    [Theory, EveryEngine]
    public async Task Values_that_do_not_fit_and_partly_read_entities_are_refused(TestEngine engine)
    {
        var db = await engine.WithAsync(Coded("Q", 1) with { Label = new('x', 40) });
        var partial = await db.Crates.Only(c => [c.Code]).SingleAsync();

        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Crates.UpsertAsync(Crate.Of(new('x', 41)), on: c => c.Code), "Label");
        await FailsAsync(ErrorCode.ValueDoesNotFit, () =>
            db.Crates.UpsertAsync(Coded("Q", 2), on: c => c.Code, (old, now) => [old.Label.Set(old.Label + now.Label)]));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.UpsertManyAsync([partial], on: c => c.Code));
    }

    [Theory, EveryEngine]
    public async Task Columns_that_are_not_a_unique_index_are_refused_by_name(TestEngine engine)
    {
        var db = await engine.WithAsync();

        var failure = await Assert.ThrowsAsync<ArgumentException>(() => db.Crates.UpsertAsync(Coded("Q", 1), on: c => (c.Code, c.Bay)));
        await Assert.ThrowsAsync<ArgumentException>(() => db.Crates.UpsertAsync(Coded("Q", 1), on: c => c.Label.Trim()));
        await Assert.ThrowsAsync<ArgumentException>(() =>
            db.Crates.UpsertAsync(Coded("Q", 1), c => c.Code, (old, now) => [now.Bay.Set(1)]));

        Assert.Contains("crates by (Code, Bay)", failure.Message);
    }

    [Theory, EveryEngine]
    public async Task Insert_if_absent_passes_over_what_is_there(TestEngine engine)
    {
        var db = await engine.WithAsync(Coded("Q", 1));
        Crate[] crates = [Coded("P", 2), Coded("Q", 3), Coded("R", 4), Coded("R", 5)];

        Assert.Equal(2, await db.Crates.InsertManyIfAbsentAsync(crates, on: c => c.Code));
        Assert.False(await db.Crates.InsertIfAbsentAsync(crates[1], on: c => c.Code));
        Assert.False(await db.Crates.InsertIfAbsentAsync(crates[0], on: c => c.Id));

        Assert.Equal((0, 0), (crates[1].Id, crates[3].Id));
        Assert.Equal([Coded("Q", 1) with { Id = 1 }, crates[0], crates[2]], await db.Crates.OrderBy(c => c.Id).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Get_or_create_leaves_an_existing_row_as_it_is(TestEngine engine)
    {
        var db = await engine.WithAsync();

        var created = await db.Crates.GetOrCreateAsync(Coded("Q", 1), on: c => c.Code);
        var found = await db.Crates.GetOrCreateAsync(Coded("Q", 2), on: c => c.Code);

        Assert.Equal((1, 1), (created.Id, created.Weight));
        Assert.Equal([created, created], [found, await db.Crates.SingleAsync()]);
    }

    private static Crate Coded(string? code, int weight) => Crate.Of("crate", weight: weight) with { Code = code };
}
