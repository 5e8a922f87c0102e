using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class ChangeSyncTests
{
    [Theory, EveryEngine]
    public async Task New_columns_get_null_their_default_or_zero(TestEngine engine)
    {
        var db = await engine.StockedAsync();
        var pallets = Pallets.With(new("note")).With(Weight with { Name = "tare" }).With(new("height", StoreType.Int32, Nullable: false));

        Assert.True((await db.SyncAsync(pallets, Crates)).IsInSync);

        Assert.Equal("null,6,0 null,6,0", await db.ShowAsync("select note, tare, height from pallets"));
        Assert.Equal("3", await db.ShowAsync("select count(*) from crates"));
    }

    [Theory, EveryEngine]
    public async Task A_column_that_the_model_dropped_keeps_its_values_and_stops_being_required(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncAsync(Pallets.With(Label with { Nullable = false }));
        await db.ExecuteAsync($"insert into pallets (label) values ('oak')");

        var report = await db.SyncAsync(Pallets.Without("label"));

        await db.ExecuteAsync($"insert into pallets (weight) values (1)");
        Assert.Equal("drop column pallets.label", Assert.Single(report.Drift).Description);
        Assert.Equal("oak null", await db.ShowAsync("select label from pallets order by id"));
    }

    [Theory, EveryEngine]
    public async Task What_could_lose_a_value_is_left_and_reported(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        var report = await db.SyncAsync(
            Pallets.With(new("label", StoreType.Int32)), Crates.With(new("bay", StoreType.Int32, Nullable: false)));

        Assert.Empty(report.Applied);
        Assert.Collection(
            report.Drift,
            change => Assert.Equal("change column crates.bay: refuse null", change.Description),
            change => Assert.StartsWith("change column pallets.label: type from", change.Description));
    }

    [Theory, EveryEngine]
    public async Task Changed_indexes_checks_and_foreign_keys_are_rebuilt(TestEngine engine)
    {
        var db = await engine.StockedAsync();
        await db.SyncAsync(Pallets with { Indexes = [Ix.On("label") with { Unique = true }], Checks = [new("weight < 30")] }, Crates);

        var report = await db.SyncAsync(
            Pallets with { Indexes = [Ix.On("label")], Checks = [new("weight < 50")] },
            Crates with { ForeignKeys = [new(["pallet_id"], "pallets")] });

        Assert.True(report.IsInSync, $"{report}");
        await db.ExecuteAsync($"insert into pallets (label, weight) values ('oak', 40)");
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.ExecuteAsync($"delete from pallets"));
    }

    [Theory, EveryEngine]
    public async Task A_changed_key_is_rebuilt_in_its_new_order(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var slots = new Def("slots", new("aisle", StoreType.Int32, false), new("shelf", StoreType.Int32, false)) { Key = ["aisle"] };
        await db.SyncAsync(slots);
        await db.ExecuteAsync($"insert into slots values (1, 1)");

        await db.SyncAsync(slots with { Key = ["shelf", "aisle"] });

        await db.ExecuteAsync($"insert into slots values (1, 2)");
        Assert.Empty(await db.DriftAsync(slots with { Key = ["shelf", "aisle"] }));
        Assert.NotEmpty(await db.DriftAsync(slots with { Key = ["aisle", "shelf"] }));
    }

    [Theory, EveryEngine]
    public async Task A_new_generated_key_takes_over_and_the_old_keys_values_stay(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncAsync(Pallets);
        await db.ExecuteAsync($"insert into pallets (id) values (30)");

        await db.SyncAsync(Pallets.Without("id").With(Col.Id with { Name = "number" }) with { Key = ["number"] });

        await db.ExecuteAsync($"insert into pallets (label) values ('oak')");
        Assert.Equal("30 null", await db.ShowAsync("select id from pallets order by number"));
    }

    [Theory, EveryEngine]
    public async Task A_column_that_now_allows_null_is_relaxed_with_its_index(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        var report = await db.SyncAsync(Pallets, Crates.With(new("pallet_id", StoreType.Int64)));

        Assert.True(report.IsInSync, $"{report}");
        Assert.Equal(1, await db.ExecuteAsync($"insert into crates (bay) values (1)"));
    }

    [Theory, EveryEngine]
    public async Task Renames_keep_their_values_and_an_attribute_left_in_place_does_nothing(TestEngine engine)
    {
        var db = await engine.StockedAsync();
        Def[] model =
        [
            Pallets.With(Label with { Name = "caption", RenamedFrom = "label" }) with { Name = "skids", RenamedFrom = "pallets" },
            Crates with { ForeignKeys = [new(["pallet_id"], "skids", DeleteRule.Cascade)] },
        ];

        Assert.True((await db.SyncAsync(model)).IsInSync);

        Assert.Equal("oak pine", await db.ShowAsync("select caption from skids order by id"));
        Assert.Empty((await db.SyncAsync(model)).Applied);
    }

    [Theory, EveryEngine]
    public async Task A_table_outside_the_model_still_refers_to_one_that_is_renamed(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        var report = await db.SyncAsync(Pallets with { Name = "skids", RenamedFrom = "pallets" });

        Assert.Equal("rename table pallets to skids", Assert.Single(report.Applied).Description);
        await db.ExecuteAsync($"delete from skids where id = 1");
        Assert.Equal("9", await db.ShowAsync("select bay from crates"));
    }

    [Theory, EveryEngine]
    public async Task A_sync_that_the_rows_refuse_changes_nothing(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        var error = await Assert.ThrowsAsync<UniqueViolationException>(() =>
            db.SyncAsync(Pallets.With(new("note")), Crates with { Indexes = [Ix.On("pallet_id") with { Unique = true }] }));

        Assert.Contains("ux_crates_pallet_id", error.Message);
        Assert.Empty(await db.DriftAsync(Pallets, Crates));
    }

    [Theory, EveryEngine]
    public async Task Hand_written_indexes_are_left(TestEngine engine)
    {
        var db = await engine.StockedAsync();
        await db.ExecuteAsync($"create index ix_crates_bay on crates (bay)");
        await db.ExecuteAsync($"create index twin on crates (pallet_id)");

        var report = await db.SyncAsync(Pallets, Crates);

        Assert.Empty(report.Applied);
        Assert.Equal(
            ["drop index ix_crates_bay (bay) on crates", "drop index twin (pallet_id) on crates"],
            report.Drift.Select(change => change.Description));
    }
}
