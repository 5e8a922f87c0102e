namespace Keelson.Cli.Tests;

public sealed class UsageTests
{
    public static TheoryData<string> Commands { get; } =
    [
        "migrate", "schema", "seed", "completion", "schema diff", "schema dump", "schema diagram",
        .. "new up down status lint script redo reset prune repair squash sql".Split(' ').Select(verb => $"migrate {verb}"),
    ];

    [Theory, MemberData(nameof(Commands))]
    public async Task Each_command_has_help_with_examples(string command)
    {
        var result = await Shell.ToolAsync([.. command.Split(' '), "--help"]);

        Assert.Equal((0, ""), (result.ExitCode, result.Errors));
        Assert.Contains($"Examples:\n  keelson {command}", result.Output);
    }

    [Theory]
    [InlineData("", "needs a command")]
    [InlineData("migrate upp", "does not take 'upp'. Its commands are: new, up")]
    [InlineData("migrate up --dryrun", "does not take '--dryrun'")]
    [InlineData("migrate new", "Required argument")]
    [InlineData("migrate new --emtpy", "dash")]
    [InlineData("migrate new ../up", "letters, digits")]
    [InlineData("migrate down -n 0", "whole number")]
    [InlineData("migrate down -n many", "whole number")]
    [InlineData("migrate down -n", "-n")]
    [InlineData("migrate down -n 1 --to 10", "cannot be used together")]
    [InlineData("migrate up --to --dry-run", "--to")]
    [InlineData("migrate up --var a", "NAME=VALUE")]
    [InlineData("migrate script --dir . --engine oracle", "postgres, sqlite")]
    [InlineData("schema dump --project nowhere", "does not exist")]
    [InlineData("completion tcsh", "bash")]
    public async Task Wrong_usage_exits_2_and_says_why(string line, string reason)
    {
        var result = await Shell.ToolAsync(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(reason, result.Errors);
        Assert.Contains("--help", result.Errors);
    }

    [Theory]
    [InlineData("postgres://ada:hunter2@db.invalid/shop")]
    [InlineData("--uri=postgres://ada:hunter2@db.invalid/shop")]
    [InlineData("--uri", "Host=db.invalid;Password=hunter2")]
    [InlineData("--url", "postgres://ada:hunter2%zz@db.invalid/shop")]
    [InlineData("--url", "oracle://ada:hunter2@db.invalid/shop", "--verbose")]
    [InlineData("--project", "postgres://ada:hunter2@db.invalid/shop")]
    public async Task No_message_shows_a_password(params string[] arguments)
    {
        var result = await Shell.ToolAsync(["migrate", "up", "--dir", TestScope.Folder(), .. arguments]);

        Assert.NotEqual(0, result.ExitCode);
        Assert.DoesNotContain("hunter2", result.Output + result.Errors);
    }

    [Fact]
    public async Task The_version_and_the_rules_need_nothing_else()
    {
        Assert.Matches(@"\A\d+\.\d+\.\d+", (await Shell.ToolAsync("--version")).Output);
        Assert.Contains("blocking-index\tlocking\tpostgres\t", (await Shell.ToolAsync("migrate", "lint", "--rules")).Output);
    }

    [Theory]
    [InlineData("keelson mi", "migrate")]
    [InlineData("keelson migrate re", "redo repair reset")]
    [InlineData("keelson migrate up --dr", "--dry-run")]
    [InlineData("keelson migrate script --engine ", "postgres sqlite")]
    public async Task Bash_completes_commands_options_and_values(string line, string offered)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no bash.");
        var script = (await Shell.ToolAsync("completion", "bash")).Output;
        var bash = new Command(TestScope.Folder(), "bash", "-c", $$"""
            keelson() { dotnet "$TOOL" "$@"; }
            {{script}}
            COMP_LINE='{{line}}' COMP_POINT={{line.Length}}
            _keelson_complete
            echo -n "${COMPREPLY[*]}"
            """);
        bash.Variables["TOOL"] = typeof(Tool).Assembly.Location;

        Assert.Equal(offered, await bash.SucceedAsync());
    }
}
