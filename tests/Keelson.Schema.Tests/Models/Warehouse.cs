using Keelson.Infrastructure;

namespace Keelson.Schema.Tests;

/// <summary>The model that most tests start from, and its rows.</summary>
public static class Warehouse
{
    public const string Rows = """
        insert into pallets (label, weight) values ('oak', 10), ('pine', 20);
        insert into crates (pallet_id, bay) values (1, 4), (1, null), (2, 9);
        """;

    public static Col Label { get; } = new("label") { MaxLength = 40 };

    public static Col Weight { get; } = new("weight", StoreType.Int32, Nullable: false) { Default = "6" };

    public static Def Pallets { get; } = new("pallets", Col.Id, Label, Weight);

    public static Def Crates { get; } = new(
        "crates", Col.Id, new("pallet_id", StoreType.Int64, Nullable: false), new("bay", StoreType.Int32))
    {
        ForeignKeys = [new(["pallet_id"], "pallets", DeleteRule.Cascade)],
    };

    public static SchemaModel Model(params Def[] tables) => SchemaModel.From(tables.Select(table => $"{table}"), ModelAttribute.Default);

    public static Task<SchemaReport> SyncAsync(this Executor db, params Def[] tables) => LiveSchema.SyncAsync(db, Model(tables));

    public static async Task<string[]> DriftAsync(this Executor db, params Def[] tables) =>
        [.. (await LiveSchema.CompareAsync(db, Model(tables))).Drift.Select(change => change.Description)];

    /// <summary>A query's rows, with commas between values and spaces between rows.</summary>
    public static async Task<string> ShowAsync(this Executor db, string query) => string.Join(' ', await db.QueryAsync(
        Sql.Raw(query), row => string.Join(',', row.Names.Select((_, at) => FormattableString.Invariant($"{row[at] ?? "null"}")))));

    public static async Task<Database> StockedAsync(this TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncAsync(Pallets, Crates);
        await db.ExecuteScriptAsync(Rows);
        return db;
    }
}
