using System.Diagnostics;

namespace Keelson.Migrations.Tests;

/// <summary>Starts other processes, which end with the test at the latest.</summary>
internal static class Programs
{
    /// <summary>Starts the host, which then waits for a line before it migrates.</summary>
    public static async Task<Process> StartHostAsync(string[] arguments, bool hangs = false)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "Keelson.Migrations.Host.dll"), .. arguments]);
        if (hangs)
        {
            start.Environment["KEELSON_HOST_HANGS"] = "1";
        }

        var host = Start(start);
        Assert.Equal("ready", await host.StandardOutput.ReadLineAsync());
        return host;
    }

    /// <summary>Runs a script as a DBA would, in the engine's own shell.</summary>
    public static Task<string> ShellAsync(Site site, string script) => site.Engine == TestEngine.Sqlite
        ? RunAsync("sqlite3", [site.Url["sqlite:".Length..]], script)
        : RunAsync("psql", ["-X", "-q", site.Url], script);

    public static async Task<string> RunAsync(string program, string[] arguments, string input = "")
    {
        Require(program);
        var process = Start(new(program, arguments));
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        return await FinishAsync(process);
    }

    public static async Task<string> FinishAsync(Process process)
    {
        var errors = process.StandardError.ReadToEndAsync();
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, await errors);
        return output;
    }

    public static void Require(string program) => Assert.SkipUnless(
        Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program))),
        $"{program} is not on the PATH.");

    private static Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        var process = TestScope.Own(Process.Start(start)!);
        TestScope.AtEnd(process.Kill);
        return process;
    }
}
