using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class DriftTests
{
    private static readonly Def Spelled = new(
        "pallets",
        Col.Id,
        Label with { DefaultSql = "lower('A' || 'b')", Collation = new(Sqlite: "NOCASE", Postgres: "POSIX") },
        Weight with { Default = "-6" },
        new("fee", StoreType.Decimal) { Precision = 10, Scale = 2, DefaultSql = "1+2" },
        new("made", StoreType.DateTime) { DefaultSql = "current_timestamp" },
        new("code") { SqlType = new(Postgres: "CHARACTER VARYING (8)") },
        new("twice", StoreType.Int64) { Computed = "weight*2" })
    {
        Checks = [new("label in ('ab', 'cd') and fee between 0 and 10 -- as agreed"), new("label ~ 'a'", Engine: "postgres")],
        Indexes = [new([new("fee", Descending: true), new("label")], Unique: true, Where: "label != 'x' AND fee > 0.5")],
    };

    [Theory, EveryEngine]
    public async Task Expressions_that_the_server_respells_are_not_drift(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await new Project(db.GetEngine()).Write("first", Spelled).UpAsync(db);

        Assert.Empty(await db.DriftAsync(Spelled));
    }

    [Theory, EveryEngine]
    public async Task Expressions_that_mean_something_else_are_drift(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncAsync(Spelled);

        Assert.NotEmpty(await db.DriftAsync(Spelled.With(Weight)));
        Assert.NotEmpty(await db.DriftAsync(Spelled.With(new("twice", StoreType.Int64) { Computed = "weight*3" })));
        Assert.NotEmpty(await db.DriftAsync(Spelled with { Checks = Spelled.Checks.SetItem(0, new("missing > 0")) }));
        Assert.NotEmpty(await db.DriftAsync(Spelled with { Indexes = [Spelled.Indexes[0] with { Where = "label != 'X' AND fee > 0.5" }] }));
    }

    [Theory, EveryEngine]
    public async Task Unknown_tables_and_keelsons_own_are_told_apart_from_drift(TestEngine engine)
    {
        var db = await engine.StockedAsync();
        await db.ExecuteScriptAsync(
            "create table keelson_history (a int); create table notes (a int); create index low on pallets (lower(label))");

        var report = await LiveSchema.CompareAsync(db, Model(Pallets, Crates));

        Assert.True(report.IsInSync);
        Assert.Equal(["table notes", "low on pallets"], report.Unknown);
    }

    [Theory, EveryEngine]
    public async Task Changes_made_by_hand_are_named(TestEngine engine)
    {
        var db = await engine.StockedAsync();
        await db.ExecuteScriptAsync("alter table pallets add column note text; drop index ix_crates_pallet_id");

        Assert.Equal(
            ["add index ix_crates_pallet_id (pallet_id) on crates", "drop column pallets.note"], await db.DriftAsync(Pallets, Crates));
    }

    [Theory, EveryEngine]
    public async Task A_hand_written_table_matches_whatever_its_constraints_are_called(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var key = engine == TestEngine.Sqlite ? "INTEGER" : "bigserial";
        await db.ExecuteScriptAsync($"""
            create table pallets (ID {key} primary key, label varchar(40),
                weight int default 6 constraint one unique not null check (weight > 0));
            create table crates (id {key} primary key, pallet_id bigint not null references pallets on delete cascade, bay int null);
            create index owner on crates (pallet_id asc);
            """);
        var pallets = Pallets with { Indexes = [Ix.On("weight") with { Unique = true }], Checks = [new("weight > 0")] };

        Assert.Empty(await db.DriftAsync(pallets, Crates));

        await db.SyncAsync(pallets.With(Weight with { Default = "7" }), Crates);
        Assert.Empty(await db.DriftAsync(pallets.With(Weight with { Default = "7" }), Crates));
    }

    [Theory, EveryEngine]
    public async Task A_table_in_the_default_schema_spelled_out_is_found(TestEngine engine)
    {
        var db = await engine.OpenAsync();

        await db.SyncAsync(Pallets with { Schema = "public" });

        Assert.Empty(await db.DriftAsync(Pallets with { Schema = "public" }));
    }
}
