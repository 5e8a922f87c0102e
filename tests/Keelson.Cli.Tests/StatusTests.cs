using System.Text.Json.Nodes;

namespace Keelson.Cli.Tests;

public sealed class StatusTests
{
    [Theory, EveryEngine]
    public async Task Status_is_JSON_when_asked(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        await shell.SucceedAsync("up -n 1");

        var status = JsonNode.Parse(await shell.SucceedAsync("status --json"))!;

        Assert.Equal(1, (int)status["format"]!);
        Assert.Equal(
            ["10 applied", "20 pending", "30 pending"],
            status["migrations"]!.AsArray().Select(one => $"{one!["version"]} {one["state"]}"));
        Assert.Equal(2, JsonNode.Parse(await shell.SucceedAsync("status --pending --json"))!["migrations"]!.AsArray().Count);
    }

    [Theory, EveryEngine]
    public async Task Edited_and_missing_migrations_are_problems_until_they_are_repaired(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        await shell.SucceedAsync("up");
        shell.Write("10_a.up.sql", "create table a (m int);");
        Array.ForEach(Directory.GetFiles(shell.Folder, "30_*"), File.Delete);

        var status = await shell.RunAsync("status");
        await shell.SucceedAsync("repair --forget-missing");

        Assert.Equal(1, status.ExitCode);
        Assert.Contains("10_a\tedited", status.Output);
        Assert.Contains("30_c\tmissing", status.Output);
        Assert.DoesNotContain("30_c", await shell.SucceedAsync("status"));
    }

    [Theory]
    [InlineData(false, false, "10_a\tpending\t\t\treversible\n")]
    [InlineData(false, true, "10_a\tpending\t\t\treversible\n")]
    [InlineData(true, false, "Migration  State    Applied at  Took  Way down\n10_a       pending                    reversible\n")]
    [InlineData(true, true, "\e[1mMigration\e[0m  ")]
    public async Task Tables_and_colour_are_for_a_screen(bool isScreen, bool hasColor, string start)
    {
        var shell = await Shell.OpenAsync(TestEngine.Sqlite);

        var result = await Shell.CaptureAsync(terminal =>
            Tool.RunAsync(shell.Arguments("status"), terminal with { OutputIsScreen = isScreen, HasColor = hasColor }));

        Assert.StartsWith(start, result.Output, StringComparison.Ordinal);
    }
}
