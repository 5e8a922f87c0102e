using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class NamingTests
{
    [Theory, EveryEngine("a", 50), EveryEngine("é", 27), EveryEngine("😀", 13)]
    public async Task Generated_names_that_agree_in_63_bytes_stay_distinct_and_stable(TestEngine engine, string letter, int count)
    {
        var db = await engine.OpenAsync();
        var stem = string.Concat(Enumerable.Repeat(letter, count));
        var table = new Def("loading_dock_assignments", Col.Id, Weight with { Name = $"{stem}_1" }, Weight with { Name = $"{stem}_2" })
        {
            ForeignKeys = [new([$"{stem}_1"], "pallets"), new([$"{stem}_2"], "pallets")],
        };

        await db.SyncAsync(Pallets, table);

        Assert.Empty(await db.DriftAsync(Pallets, table));
        Assert.Equal(Dump(Pallets, table), Dump(table, Pallets));
    }

    [Theory, EveryEngine]
    public async Task Tables_and_columns_that_join_into_one_name_get_distinct_indexes(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        Def[] model = [new("a_b", Col.Id, new("c")) { Indexes = [Ix.On("c")] }, new("a", Col.Id, new("b_c")) { Indexes = [Ix.On("b_c")] }];

        await db.SyncAsync(model);

        Assert.Empty(await db.DriftAsync(model));
    }

    [Theory, EveryEngine]
    public async Task Quotes_and_keywords_in_names_stay_names(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var table = new Def("my \"odd\"; table", Col.Id, new("check"), new("a, b) --")) { Indexes = [Ix.On("check", "a, b) --")] };
        var changed = table.With(new("a, b) --") { Default = "x" });

        await db.SyncAsync(table);
        await db.SyncAsync(changed);

        Assert.Empty(await db.DriftAsync(changed));
    }

    [Fact]
    public void A_foreign_key_gets_no_index_where_one_leads_with_its_columns() =>
        Assert.DoesNotContain("\"ix_crates_pallet_id\"", Dump(Pallets, Crates with { Indexes = [Ix.On("pallet_id", "bay")] }));

    [Fact]
    public void A_model_that_no_engine_could_hold_is_refused_by_name()
    {
        Ix[] named = [Ix.On("id") with { Name = "mine" }];

        Assert.Contains("'mine'", Refusal(Pallets with { Indexes = [.. named] }, Crates with { Indexes = [.. named] }));
        Assert.Contains("63 bytes", Refusal(Pallets.With(new(new string('x', 64)))));
        Assert.Contains("both declare the table pallets", Refusal(Pallets, Pallets));
        Assert.Contains("pallets.weight, 'heavy'", Refusal(Pallets.With(Weight with { Default = "heavy" })));
        Assert.Contains("format version 2", Refusal(Pallets with { Version = 2 }));
    }

    private static string Dump(params Def[] tables) => Infrastructure.SchemaText.Dump(Model(tables), PostgresEngine.Instance);

    private static string Refusal(params Def[] tables) => Assert.Throws<KeelsonException>(() => Dump(tables)).Message;
}
