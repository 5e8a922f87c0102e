using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class RenameTests
{
    private static readonly Def Captioned = Pallets.Without("label").With(Label with { Name = "caption" });

    [Theory, EveryEngine]
    public async Task An_unmarked_rename_stops_and_suggests_the_attribute(TestEngine engine)
    {
        var (project, _) = await Project.StockedAsync(engine);

        Assert.Contains(
            "If it was renamed to caption, mark that [RenamedFrom(\"label\")]", project.Refusal(new("change"), Captioned, Crates));
        Assert.Contains("would be dropped", project.Refusal(new("change") { ConfirmRename = _ => false }, Captioned, Crates));
    }

    [Theory, EveryEngine]
    public async Task Likely_renames_are_asked_about_once_for_all_engines(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var project = new Project(SqliteEngine.Instance, PostgresEngine.Instance);
        await project.Write("first", Pallets).UpAsync(db);
        await db.ExecuteAsync($"insert into pallets (label) values ('oak')");
        List<string> asked = [];

        await project.Write(new AuthoringOptions("change") { ConfirmRename = Confirm }, Captioned with { Name = "skids" }).UpAsync(db);

        Assert.Equal(["Was the table pallets renamed to skids?", "Was the column skids.label renamed to caption?"], asked);
        Assert.Equal("oak", await db.ShowAsync("select caption from skids"));

        bool Confirm(LikelyRename rename)
        {
            asked.Add($"{rename}");
            return true;
        }
    }

    [Theory, EveryEngine]
    public async Task A_renamed_foreign_key_column_keeps_its_values_index_and_constraint(TestEngine engine)
    {
        var (project, db) = await Project.StockedAsync(engine);
        var crates = Crates.With(new("carrier_id", StoreType.Int64, false) { RenamedFrom = "pallet_id" }) with
        {
            ForeignKeys = [new(["carrier_id"], "pallets", DeleteRule.Cascade)],
        };

        await project.Write("carrier", Pallets, crates).UpAsync(db);

        Assert.Equal("1 1 2", await db.ShowAsync("select carrier_id from crates order by id"));
        Assert.Empty(await db.DriftAsync(Pallets, crates));
        Assert.Empty(project.Unwritten(Pallets, crates));
    }

    [Theory, EveryEngine]
    public async Task A_name_can_be_given_up_and_taken_in_one_migration_and_back(TestEngine engine)
    {
        var (project, db) = await Project.StockedAsync(engine);
        Def[] model =
        [
            Pallets.With(Label with { Name = "caption", RenamedFrom = "label" }).With(Label),
            Crates with { Name = "old_crates", RenamedFrom = "crates" },
            Crates,
        ];
        var migration = project.Write("reuse", model);

        await migration.UpAsync(db);
        Assert.Equal("oak,null", await db.ShowAsync("select caption, label from pallets where id = 1"));
        Assert.Empty(await db.DriftAsync(model));
        Assert.Empty(project.Unwritten(model));

        await migration.DownAsync(db);
        Assert.Equal("oak,3", await db.ShowAsync("select label, (select count(*) from crates) from pallets where id = 1"));
        Assert.Empty(await db.DriftAsync(Pallets, Crates));
    }

    [Theory, EveryEngine]
    public async Task A_table_can_be_renamed_to_another_letter_case(TestEngine engine)
    {
        var (project, db) = await Project.StockedAsync(engine);
        var crates = Crates with { Name = "Crates", RenamedFrom = "crates" };

        await project.Write("capital", Pallets, crates).UpAsync(db);

        Assert.Equal("3", await db.ShowAsync("select count(*) from \"Crates\""));
        Assert.Empty(await db.DriftAsync(Pallets, crates));
    }

    [Theory, EveryEngine]
    public async Task A_swap_is_refused(TestEngine engine)
    {
        var (project, _) = await Project.StockedAsync(engine);
        var swapped = Pallets with { Columns = [Col.Id, Label with { RenamedFrom = "weight" }, Weight with { RenamedFrom = "label" }] };

        Assert.Contains("each renamed from the other", project.Refusal(new("swap"), swapped, Crates));
    }
}
