using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class SchemaBuilderTests
{
    [Theory, EveryEngine]
    public async Task Built_tables_equal_those_of_the_same_entities(TestEngine engine)
    {
        var db = await engine.OpenAsync();

        await RunAsync(db, new SchemaBuilder()
            .CreateTable("pallets", table =>
            {
                table.Id();
                table.Column<string>("label").MaxLength(40).Nullable();
                table.Column<int>("weight").Default(6);
            })
            .CreateTable("crates", table =>
            {
                table.Id();
                table.Column<long>("pallet_id");
                table.Column<int?>("bay");
                table.ForeignKey(["pallet_id"], "pallets", ["id"], DeleteRule.Cascade);
            }));

        Assert.Empty(await db.DriftAsync(Pallets, Crates));
    }

    [Theory, EveryEngine]
    public async Task Columns_are_added_altered_renamed_and_dropped_with_the_rows_kept(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        await RunAsync(db, new SchemaBuilder()
            .AlterTable("pallets", table =>
            {
                table.RenameColumn("label", "caption");
                table.AlterColumn<decimal>("weight").Digits(8, 2).Default(1.5m);
                table.Column<DateOnly>("made").Default(new(2031, 3, 4));
                table.Index(["weight"], unique: true);
            })
            .AlterTable("crates", table => table.DropColumn("bay"))
            .RenameTable("crates", "boxes"));

        var pallets = Pallets.Without("label").With(Label with { Name = "caption" })
            .With(new("weight", StoreType.Decimal, false) { Precision = 8, Scale = 2, Default = "1.5" })
            .With(new("made", StoreType.DateOnly, false) { Default = "2031-03-04" });
        Assert.Empty(
            await db.DriftAsync(
                pallets with { Indexes = [Ix.On("weight") with { Unique = true }] }, Crates.Without("bay") with { Name = "boxes" }));
        Assert.Equal("oak", await db.ScalarAsync<string>($"select caption from pallets where weight = {10m}"));
        Assert.Equal("3", await db.ShowAsync("select count(*) from boxes"));
    }

    [Theory, EveryEngine]
    public async Task Constraints_and_indexes_are_added_renamed_and_dropped(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        await RunAsync(db, new SchemaBuilder().AlterTable("crates", table =>
        {
            table.Check("small", "bay < 10");
            table.DropForeignKey(["pallet_id"]);
            table.RenameIndex("ix_crates_pallet_id", "owner");
        }));
        await Assert.ThrowsAsync<CheckViolationException>(() => db.ExecuteAsync($"update crates set bay = 10"));

        await RunAsync(db, new SchemaBuilder().AlterTable("crates", table =>
        {
            table.DropCheck("small");
            table.DropIndex("owner");
            table.ForeignKey(["pallet_id"], "pallets", ["id"], DeleteRule.Cascade);
        }));
        Assert.Empty(await db.DriftAsync(Pallets, Crates));
    }

    [Theory, EveryEngine]
    public async Task A_dropped_column_takes_its_index_and_foreign_key_with_it(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        await RunAsync(db, new SchemaBuilder().AlterTable("crates", table => table.DropColumn("pallet_id")).DropTable("pallets"));

        Assert.Empty(await db.DriftAsync(Crates.Without("pallet_id") with { ForeignKeys = [] }));
    }

    [Theory, EveryEngine]
    public async Task A_generated_key_is_replaced_and_brought_back(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        await RunAsync(db, new SchemaBuilder().AlterTable("crates", table =>
        {
            table.DropKey();
            table.AlterColumn<long>("id");
            table.Key("id", "pallet_id");
        }));

        Assert.Empty(await db.DriftAsync(Pallets, Crates.With(Col.Id with { Identity = false }) with { Key = ["id", "pallet_id"] }));

        await RunAsync(db, new SchemaBuilder().AlterTable("crates", table =>
        {
            table.DropKey();
            table.AlterColumn<long>("id").Identity();
            table.Key("id");
        }));

        Assert.Empty(await db.DriftAsync(Pallets, Crates));
        Assert.Equal("4", await db.ShowAsync("insert into crates (pallet_id) values (1) returning id"));
    }

    [Fact]
    public void A_change_that_cannot_work_is_refused_before_any_sql()
    {
        var required = new SchemaBuilder().AlterTable("pallets", table => table.Column<int>("height"));

        Assert.Contains("pallets.height is required", Assert.Throws<KeelsonException>(() => required.ToSql(SqliteEngine.Instance)).Message);
        Assert.Throws<ArgumentException>(() => new SchemaBuilder().CreateTable("empty", _ => { }));
        Assert.Throws<ArgumentException>(
            () => new SchemaBuilder().AlterTable("crates", table => table.ForeignKey(["a", "b"], "pallets", ["id"])));
    }

    private static Task RunAsync(Database db, SchemaBuilder schema) => ScriptApplier.ApplyAsync(db, schema.ToSql(db.GetEngine()));
}
