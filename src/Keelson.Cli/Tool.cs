namespace Keelson.Cli;

/// <summary>The <c>keelson</c> tool.</summary>
public static class Tool
{
    /// <summary>Runs a command line on the console, and gives its exit code.</summary>
    public static Task<int> RunAsync(string[] args) => RunAsync(args, Terminal.OfConsole());

    /// <summary>Runs a command line on any streams. A child process, for a project's own code, prints to the console.</summary>
    public static Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellationToken = default) =>
        CommandRunner.RunAsync(new ToolHost(args, terminal), args, terminal, cancellationToken);
}
