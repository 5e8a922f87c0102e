namespace Keelson.Cli.Tests;

public sealed class FolderTests
{
    [Theory, EveryEngine]
    public async Task Lint_names_the_place_the_rule_and_the_way_out(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        Assert.Equal("No problems found.\n", await shell.SucceedAsync("lint"));
        shell.Write("40_d.sql", "select 1;\ndrop table a;");

        var result = await shell.RunAsync("lint");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("40_d.sql:2: drop-table (data-loss): a\n", result.Output);
        Assert.Contains("-- keelson:allow drop-table", result.Output);
        await shell.SucceedAsync("lint --allow data-loss");
        await shell.SucceedAsync("lint --from 40");
        Assert.Equal(2, (await shell.RunAsync("lint --allow drop-tabel")).ExitCode);
    }

    [Fact]
    public async Task Lint_checks_each_engine_that_has_a_folder_and_refuses_one_with_nothing_to_check()
    {
        var folder = TestScope.Folder();
        Assert.Equal(1, (await Shell.ToolAsync("migrate", "lint", "--dir", folder, "--engine", "sqlite")).ExitCode);
        foreach (var engine in TestEngine.All)
        {
            Directory.CreateDirectory(Path.Combine(folder, engine.Name));
            File.WriteAllText(Path.Combine(folder, engine.Name, "1_a.sql"), "drop table a");
        }

        Assert.EndsWith($"{TestEngine.All.Count} problems found.\n", (await Shell.ToolAsync("migrate", "lint", "--dir", folder)).Output);
    }

    [Theory, EveryEngine]
    public async Task A_script_covers_a_range_either_way(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);

        var up = await shell.SucceedAsync("script --from 10 --to 20");

        Assert.Contains("create table b", up);
        Assert.DoesNotMatch("create table [ac] ", up);
        Assert.Contains("drop table c", await shell.SucceedAsync("script --down"));
    }

    [Theory, EveryEngine]
    public async Task A_squash_replaces_the_files_and_does_not_run_where_they_have(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        await shell.SucceedAsync("up");
        await shell.SucceedAsync("squash --dry-run");
        Assert.Equal(6, shell.Files.Length);

        await shell.SucceedAsync("squash --name first");

        Assert.Equal(["30.1_first.down.sql", "30.1_first.up.sql"], shell.Files);
        Assert.DoesNotContain("Applied", await shell.SucceedAsync("up"));
    }

    [Theory, EveryEngine]
    public async Task Prune_deletes_unapplied_files_once_it_is_confirmed(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        await shell.SucceedAsync("up -n 1");

        Assert.Contains("--yes", (await shell.RunAsync("prune")).Errors);
        Assert.Equal(6, shell.Files.Length);

        await shell.SucceedAsync("prune --yes");
        Assert.Equal(["10_a.down.sql", "10_a.up.sql"], shell.Files);
    }

    [Theory, EveryEngine]
    public async Task An_empty_migration_needs_no_project(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);

        await shell.SucceedAsync("new by_hand --empty --forward-only");

        Assert.EndsWith("_by_hand.up.sql", Assert.Single(Directory.GetFiles(Path.Combine(shell.Folder, engine.Name))));
    }
}
