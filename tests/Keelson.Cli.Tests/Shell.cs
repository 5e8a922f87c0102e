namespace Keelson.Cli.Tests;

/// <summary>Runs commands in this process, on a folder of three migrations and a database of the test's own.</summary>
internal sealed class Shell
{
    private static readonly string[] Offline = ["new", "lint", "script", "squash"];

    private Shell(TestEngine engine, string url) => (Engine, Url) = (engine, url);

    public TestEngine Engine { get; }

    public string Url { get; }

    public string Folder { get; } = TestScope.Folder();

    public Database Db => field ??= TestScope.Own(Database.Open(Url));

    public string[] Files =>
        [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Select(path => Path.GetFileName(path)).Order()];

    public static async Task<Shell> OpenAsync(TestEngine engine)
    {
        var shell = new Shell(engine, await engine.CreateAsync());
        foreach (var (version, table) in (IEnumerable<(int, string)>)[(10, "a"), (20, "b"), (30, "c")])
        {
            shell.Write($"{version}_{table}.up.sql", $"create table {table} (n int);");
            shell.Write($"{version}_{table}.down.sql", $"drop table {table};");
        }

        return shell;
    }

    /// <summary>Runs something on captured streams. With answers, they stand for a terminal.</summary>
    public static async Task<CommandResult> CaptureAsync(Func<Terminal, Task<int>> run, string? answers = null)
    {
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        var code = await run(new(output, errors) { Input = answers is null ? null : new StringReader(answers) });
        return new(code, $"{output}", $"{errors}");
    }

    public static Task<CommandResult> ToolAsync(params string[] args) => CaptureAsync(terminal => Tool.RunAsync(args, terminal));

    /// <summary>The tool as a process of its own.</summary>
    public static Command Process(string folder, params string[] args) => new(folder, "dotnet", [typeof(Tool).Assembly.Location, .. args]);

    public void Write(string name, string text) => File.WriteAllText(Path.Combine(Folder, name), text);

    public string[] Arguments(string line) =>
        ["migrate", .. line.Split(' '), "--dir", Folder, Offline.Contains(line.Split(' ')[0]) ? $"--engine={Engine}" : $"--url={Url}"];

    public Task<CommandResult> RunAsync(string line, string? answers = null) =>
        CaptureAsync(terminal => Tool.RunAsync(Arguments(line), terminal), answers);

    public async Task<string> SucceedAsync(string line, string? answers = null)
    {
        var result = await RunAsync(line, answers);
        Assert.True(result.ExitCode == 0, $"{line}: {result}");
        return result.Output;
    }

    /// <summary>The names of the applied migrations, with spaces between.</summary>
    public async Task<string> AppliedAsync() =>
        string.Join(' ', (await RunAsync("status --applied")).Output.Split('\n')[..^1].Select(row => row.Split('\t')[0]));
}
