using System.Diagnostics;
using Xunit;

namespace Keelson.Tests;

/// <summary>A program to run in a folder, as a user would from a shell with no terminal.</summary>
public sealed class Command(string folder, string program, params string[] arguments)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    /// <summary>Variables to set, or with null to remove.</summary>
    public Dictionary<string, string?> Variables { get; } = new()
    {
        // A developer's own database is not for tests.
        ["DATABASE_URL"] = null,
        ["DOTNET_CLI_UI_LANGUAGE"] = "en",

        // A build node that stayed would hold the output pipes open.
        ["MSBUILDDISABLENODEREUSE"] = "1",
        ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0",
    };

    /// <summary>Runs the program to its end, fails the test unless that is a success, and gives its standard output.</summary>
    public async Task<string> SucceedAsync()
    {
        var result = await RunAsync();
        Assert.True(result.ExitCode == 0, $"{this} ended with {result.ExitCode}:\n{result.Output}\n{result.Errors}");
        return result.Output;
    }

    /// <summary>Runs a build step, and fails the test on any warning as well.</summary>
    public async Task SucceedWithNoWarningAsync()
    {
        var output = await SucceedAsync();
        Assert.False(output.Contains("warning ", StringComparison.OrdinalIgnoreCase), $"{this} warned:\n{output}");
    }

    public async Task<CommandResult> RunAsync(string input = "")
    {
        using var process = Start();
        try
        {
            var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.StandardInput.WriteAsync(input);
            process.StandardInput.Close();
            await Task.WhenAll(output, errors, process.WaitForExitAsync()).WaitAsync(Patience, TestContext.Current.CancellationToken);
            return new(process.ExitCode, (await output).ReplaceLineEndings("\n"), (await errors).ReplaceLineEndings("\n"));
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    /// <summary>Starts the program with its three streams redirected. The caller ends it.</summary>
    public Process Start()
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        foreach (var (name, value) in Variables)
        {
            if (value is null)
            {
                start.Environment.Remove(name);
            }
            else
            {
                start.Environment[name] = value;
            }
        }

        return Process.Start(start)!;
    }

    // The other arguments may hold a password.
    public override string ToString() => string.Join(' ', [Path.GetFileName(program), .. arguments.Where(text => !text.Contains('@'))]);
}

public sealed record CommandResult(int ExitCode, string Output, string Errors);
