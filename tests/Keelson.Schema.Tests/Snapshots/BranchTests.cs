using System.Diagnostics;
using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class BranchTests
{
    private static readonly Dictionary<string, Func<Def, Def>> Changes = new()
    {
        ["add"] = table => table.With(new("note") { Default = "n" }),
        ["add other"] = table => table.With(new("made", StoreType.DateTime) { DefaultSql = "current_timestamp" }),
        ["default"] = table => table.With(Weight with { Default = "7" }),
        ["other default"] = table => table.With(Weight with { Default = "8" }),
        ["label default"] = table => table.With(Label with { Default = "x" }),
        ["rename"] = table => table.With(Label with { Name = "caption", RenamedFrom = "label" }),
        ["rename to note"] = table => table.With(Label with { Name = "note", RenamedFrom = "label" }),
        ["drop"] = table => table.Without("label"),
        ["index"] = table => table with { Indexes = [Ix.On("label")] },
        ["check"] = table => table with { Checks = [new("label <> ''")] },
    };

    [Fact]
    public void Git_merges_branches_that_add_neighbouring_columns_and_tables()
    {
        var project = new Project(SqliteEngine.Instance, PostgresEngine.Instance);
        var (left, right) = (new Def("racks", Col.Id), new Def("ramps", Col.Id));
        Git(project, "init", "-b", "main");
        Commit(project, "first", Pallets);
        Git(project, "checkout", "-b", "side");
        Commit(project, "left", Changes["add"](Pallets), left);
        Git(project, "checkout", "main");
        Commit(project, "right", Changes["add other"](Changes["default"](Pallets)), right);

        Git(project, "merge", "side", "--no-edit");

        Assert.Empty(project.Unwritten(Changes["add"](Changes["add other"](Changes["default"](Pallets))), left, right));
    }

    [Theory]
    [EveryEngine("add", "default"), EveryEngine("add", "add other"), EveryEngine("label default", "default")]
    [EveryEngine("rename", "default"), EveryEngine("drop", "default"), EveryEngine("index", "default"), EveryEngine("check", "add other")]
    public async Task Branches_that_change_different_things_apply_and_revert_in_either_order(TestEngine engine, string one, string other)
    {
        var (project, db) = await Project.StockedAsync(engine);
        var left = project.Branch("left", Changes[one](Pallets), Crates);
        var right = project.Branch("right", Changes[other](Pallets), Crates);
        left.Merge();
        right.Merge();
        var merged = Changes[one](Changes[other](Pallets));
        Assert.Empty(project.Unwritten(merged, Crates));

        foreach (var (first, second) in new[] { (left.Migration, right.Migration), (right.Migration, left.Migration) })
        {
            await first.UpAsync(db);
            await second.UpAsync(db);
            Assert.Empty(await db.DriftAsync(merged, Crates));

            await first.DownAsync(db);
            await second.DownAsync(db);
            Assert.Empty(await db.DriftAsync(Pallets, Crates));
            Assert.Equal("10 10 20", await db.ShowAsync("select weight from pallets p join crates c on c.pallet_id = p.id order by 1"));
        }
    }

    [Theory, EveryEngine]
    public async Task The_values_of_a_column_that_another_branch_added_first_are_kept(TestEngine engine)
    {
        var (project, db) = await Project.StockedAsync(engine);
        var (late, merge) = project.Branch("late", Changes["default"](Pallets), Crates);
        await project.Write("early", Changes["add"](Pallets), Crates).UpAsync(db);
        await db.ExecuteAsync($"update pallets set note = label");
        merge();

        await late.UpAsync(db);

        Assert.Equal("oak pine", await db.ShowAsync("select note from pallets order by id"));
    }

    [Theory]
    [InlineData("default", "other default", "column pallets.weight")]
    [InlineData("add", "add", "column pallets.note")]
    [InlineData("add", "rename to note", "column pallets.note")]
    [InlineData("drop", "label default", "column pallets.label")]
    [InlineData("rename", "index", "column pallets.label")]
    [InlineData("check", "drop", "column pallets.label")]
    public void A_real_clash_names_the_column_and_both_migrations(string one, string other, string thing) =>
        Assert.Matches(
            $@"^\d+_(left and \d+_right|right and \d+_left) clash over {thing}:",
            Clash([Changes[one](Pallets)], [Changes[other](Pallets)]));

    [Fact]
    public void Using_a_table_that_another_branch_renamed_or_dropped_is_a_clash()
    {
        Def[] renamed = [Pallets with { Name = "skids", RenamedFrom = "pallets" }];
        Def[] dropped = [new("racks", Col.Id)];

        Assert.Contains("clash over table pallets", Clash(renamed, [Changes["add"](Pallets)]));
        Assert.Contains("clash over table pallets", Clash([Changes["add"](Pallets)], dropped));
        Assert.Contains("clash over table pallets", Clash([Pallets, Crates], renamed));
    }

    private static string Clash(Def[] one, Def[] other)
    {
        var project = new Project(SqliteEngine.Instance);
        project.Write("first", Pallets);
        var (left, right) = (project.Branch("left", one), project.Branch("right", other));
        left.Merge();
        right.Merge();
        return project.Refusal(new("next"), Pallets);
    }

    private static void Commit(Project project, string name, params Def[] tables)
    {
        project.Write(name, tables);
        Git(project, "add", ".");
        Git(project, "commit", "-m", name);
    }

    private static void Git(Project project, params string[] arguments)
    {
        string[] settings = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
        using var git = Process.Start(new ProcessStartInfo("git", [.. settings, .. arguments])
        {
            WorkingDirectory = project.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var output = git.StandardOutput.ReadToEnd() + git.StandardError.ReadToEnd();
        git.WaitForExit();
        Assert.True(git.ExitCode == 0, output);
    }
}
