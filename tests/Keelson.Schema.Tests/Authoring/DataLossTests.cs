using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class DataLossTests
{
    private static readonly AuthoringOptions Careful = new("change");
    private static readonly AuthoringOptions Allowed = Careful with { AllowDataLoss = true };

    private static readonly Dictionary<string, Def[]> Losses = new()
    {
        ["table crates would be dropped"] = [Pallets],
        ["column pallets.label would be dropped"] = [Pallets.Without("label"), Crates],
        ["pallets.label would be narrowed from"] = [Pallets.With(Label with { MaxLength = 10 }), Crates],
        ["pallets.weight would be narrowed from"] = [Pallets.With(Weight with { Type = StoreType.Int16 }), Crates],
        ["crates.bay would be narrowed to refuse null"] = [Pallets, Crates.With(Weight with { Name = "bay" })],
        ["crates.bay would be replaced by computed"] = [Pallets, Crates.With(new("bay", StoreType.Int32) { Computed = "id" })],
    };

    public static TheoryData<string> Explanations => [.. Losses.Keys];

    [Theory, MemberData(nameof(Explanations))]
    public void A_drop_or_a_narrowing_stops_until_loss_is_allowed(string explanation)
    {
        foreach (var engine in new Engine[] { SqliteEngine.Instance, PostgresEngine.Instance })
        {
            var project = new Project(engine);
            project.Write("first", Pallets, Crates);

            Assert.Contains(explanation, project.Refusal(Careful, Losses[explanation]));
            Assert.Contains(
                project.Write(Allowed, Losses[explanation]).Scripts("up"),
                script => script.StartsWith("-- keelson:allow data-loss\n", StringComparison.Ordinal));
        }
    }

    [Theory, EveryEngine]
    public async Task A_new_required_column_needs_a_default_whatever_is_allowed(TestEngine engine)
    {
        var (project, _) = await Project.StockedAsync(engine);

        Assert.Contains("pallets.code is required", project.Refusal(Allowed, Pallets.With(new("code", Nullable: false)), Crates));
    }

    [Theory, EveryEngine]
    public async Task A_widened_column_is_altered_in_place(TestEngine engine)
    {
        var (project, db) = await Project.StockedAsync(engine);
        var pallets = Pallets.With(Label with { MaxLength = 60 }).With(Weight with { Type = StoreType.Decimal });

        await project.Write(Careful, pallets, Crates).UpAsync(db);

        Assert.Equal("oak", await db.ScalarAsync<string>($"select label from pallets where weight = {10m}"));
        Assert.Empty(await db.DriftAsync(pallets, Crates));
    }

    [Theory, EveryEngine]
    public async Task Nulls_become_the_default_of_a_column_that_now_refuses_them(TestEngine engine)
    {
        var (project, db) = await Project.StockedAsync(engine);

        await project.Write(Allowed, Pallets, Crates.With(Weight with { Name = "bay" })).UpAsync(db);

        Assert.Equal("4 6 9", await db.ShowAsync("select bay from crates order by id"));
    }

    [Theory, EveryEngine]
    public async Task A_guid_default_is_found_through_a_parameter(TestEngine engine)
    {
        var (project, db) = await Project.StockedAsync(engine);
        var tag = Guid.Parse("0191a2b3-c4d5-7e6f-8a9b-0c1d2e3f4a5b");

        await project.Write(Careful, Pallets.With(new("tag", StoreType.Guid, false) { Default = $"{tag}" }), Crates).UpAsync(db);

        Assert.Equal(2, await db.ScalarAsync<int>($"select count(*) from pallets where tag = {tag}"));
    }
}
