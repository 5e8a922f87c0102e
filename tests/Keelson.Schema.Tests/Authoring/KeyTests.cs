using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class KeyTests
{
    [Theory, EveryEngine]
    public async Task Tables_that_refer_to_each_other_are_created_and_dropped(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        Def[] model = [Pallets.With(new("top_id", StoreType.Int64)) with { ForeignKeys = [new(["top_id"], "crates")] }, Crates];
        var migration = new Project(db.GetEngine()).Write("first", model);

        await migration.UpAsync(db);
        await db.ExecuteScriptAsync(Rows + "update pallets set top_id = 1");
        Assert.Empty(await db.DriftAsync(model));

        await migration.DownAsync(db);
        Assert.Equal(2, (await db.DriftAsync(model)).Length);
    }

    [Theory, EveryEngine]
    public async Task A_key_that_is_referred_to_changes_its_order_and_type(TestEngine engine)
    {
        static Def[] Slots(StoreType kind, params string[] key) =>
        [
            new("slots", new("aisle", kind, false), new("shelf", StoreType.Int32, false)) { Key = [.. key] },
            new("boxes", Col.Id, new("aisle", kind), new("shelf", StoreType.Int32))
            {
                ForeignKeys = [new([.. key], "slots") { References = [.. key] }],
            },
        ];
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        var (a, b) = (Slots(StoreType.Int32, "aisle", "shelf"), Slots(StoreType.Text, "shelf", "aisle"));
        await project.Write("first", a).UpAsync(db);
        await db.ExecuteScriptAsync("insert into slots values (1, 2); insert into boxes (aisle, shelf) values (1, 2)");
        var migration = project.Write(new AuthoringOptions("lettered") { AllowDataLoss = true }, b);

        await migration.UpAsync(db);
        Assert.Empty(await db.DriftAsync(b));

        await migration.DownAsync(db);
        Assert.Empty(await db.DriftAsync(a));
        Assert.Equal("1,2", await db.ShowAsync("select aisle, shelf from boxes"));
    }

    [Theory, EveryEngine]
    public async Task A_key_that_becomes_generated_counts_on_from_the_rows(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        await project.Write("first", Pallets.With(Col.Id with { Identity = false })).UpAsync(db);
        await db.ExecuteAsync($"insert into pallets (id) values (30)");

        await project.Write("counted", Pallets).UpAsync(db);

        Assert.Equal("31", await db.ShowAsync("insert into pallets (label) values ('oak') returning id"));
    }

    [Theory, EveryEngine]
    public async Task A_generated_key_is_added_to_a_table_that_had_another(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        var coded = new Def("pallets", new Col("code", Nullable: false)) { Key = ["code"] };
        await project.Write("first", coded).UpAsync(db);
        await db.ExecuteAsync($"insert into pallets values ('a'), ('b')");
        var migration = project.Write("counted", coded.With(Col.Id) with { Key = ["id"] });

        await migration.UpAsync(db);
        Assert.Equal("1,a 2,b", await db.ShowAsync("select id, code from pallets order by id"));

        await migration.DownAsync(db);
        Assert.Empty(await db.DriftAsync(coded));
    }
}
