namespace Keelson.Tests.Writing;

public class KeyTests
{
    [Theory, EveryEngine]
    public async Task An_empty_Guid_key_gets_a_version_7_value(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        var given = Guid.NewGuid();

        var generated = await db.Tickets.InsertAsync(new() { Note = "generated" });
        await db.Tickets.InsertAsync(new() { Id = given, Note = "given" });

        Assert.Equal(7, generated.Id.Version);
        Assert.Equal("generated", (await db.Tickets.FindAsync(generated.Id))?.Note);
        Assert.Equal("given", (await db.Tickets.FindAsync(given))?.Note);
    }

    [Theory, EveryEngine]
    public async Task A_strongly_typed_id_is_generated_and_bound(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");

        var parcel = await db.Parcels.InsertAsync(new(default, "first"));

        Assert.Equal(new Parcel(new(1), "first"), parcel);
        Assert.Equal(parcel, await db.Parcels.SingleAsync(p => p.Id == parcel.Id && p.Id.In(parcel.Id)));
        Assert.Equal(parcel.Id, await db.ScalarAsync<ParcelId>($"select id from parcels where id = {parcel.Id}"));
        Assert.True(await db.Parcels.DeleteAsync(parcel.Id));
    }

    [Theory, EveryEngine]
    public async Task A_composite_key_finds_updates_and_deletes_one_row(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        await db.Berths.InsertManyAsync([new("AAR", 1, null), new("AAR", 2, null), new("BGO", 1, null)]);

        await db.Berths.UpdateAsync(new Berth("AAR", 1, "Ada"));

        Assert.Equal("Ada", (await db.Berths.FindAsync("AAR", 1))?.Ship);
        Assert.True(await db.Berths.DeleteAsync(("AAR", 2)));
        Assert.False(await db.Berths.DeleteAsync("BGO", 2));
        Assert.Equal(1, await db.Berths.OrderByDescending(b => b.Port).Take(1).DeleteAsync());
        Assert.Equal([new("AAR", 1, "Ada")], await db.Berths.ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task FindMany_gives_each_row_once_in_the_order_asked(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        var berths = Enumerable.Range(0, 150).Select(i => new Berth($"P{i % 3}", i, null)).Reverse().ToList();
        await db.Berths.InsertManyAsync(berths);
        await db.Snowflakes.InsertManyAsync([new(1, "a"), new(ulong.MaxValue, "b"), new(ulong.MaxValue - 1, "c")]);

        Assert.Equal(berths, await db.Berths.FindManyAsync([("P1", 0), .. berths.Select(b => (b.Port, b.Number))]));
        Assert.Equal(["b", "a"], (await db.Snowflakes.FindManyAsync([ulong.MaxValue, 5, 1, ulong.MaxValue])).Select(s => s.Name));
        Assert.Empty(await db.Snowflakes.FindManyAsync([]));
    }

    [Theory, EveryEngine]
    public async Task A_keyless_entity_reads_a_view(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        await db.Ports.InsertAsync(new("AAR", "Aarhus"));

        await db.ExecuteAsync($"create view port_names as select name from ports");

        Assert.Equal([new("Aarhus")], await db.PortNames.ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Schemas_keywords_and_quotes_in_names_work(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");

        await db.Voyages.InsertAsync(new() { Position = 3, Greeting = "ahoy" });
        await db.Voyages.Where(v => v.Position == 3).UpdateAsync(v => [v.Greeting.Set(v.Greeting + "!")]);

        Assert.Equal("ahoy!", (await db.Voyages.FindAsync(1))?.Greeting);
        Assert.Equal(("north", "voyages", "order"), (VoyageTable.SchemaName, VoyageTable.TableName, VoyageTable.ColumnNames.Position));
    }

    [Theory, EveryEngine]
    public async Task An_entity_can_be_pointed_at_another_table_or_schema(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("declared"));
        var (march, south) = (db.Crates.InTable("crates \"2031-03\""), db.Crates.InSchema("south"));
        await march.SyncSchemaAsync();
        await south.CreateTableAsync();

        var crate = await march.InsertAsync(Crate.Of("march"));
        await south.InsertManyAsync([Crate.Of("south"), Crate.Of("gone")]);
        await march.UpdateAsync(crate with { Label = "March" });
        await south.OrderBy(c => c.Label).Take(1).DeleteAsync();

        Assert.Equal(["declared"], await db.Crates.LabelsAsync());
        Assert.Equal(["March"], await march.LabelsAsync());
        Assert.Equal(["south"], await south.LabelsAsync());
    }
}
