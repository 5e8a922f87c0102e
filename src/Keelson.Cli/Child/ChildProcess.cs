using System.Diagnostics;
using System.IO.Pipes;
using System.Text;
using System.Text.Json;

namespace Keelson.Cli;

/// <summary>What the tool tells its child. It goes through a pipe, since the arguments may hold a password.</summary>
internal sealed record Handover(BuiltProject Project, string[] Arguments);

/// <summary>Runs the same command in a process that has the project's own dependencies and shares this one's console.</summary>
internal static class ChildProcess
{
    public static async Task<int> RunAsync(BuiltProject project, string[] args, CancellationToken cancellationToken)
    {
        using var scratch = new ScratchFolder();
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable);
        var settings = project.Settings;

        // A class library's packages are not copied beside it, so they are found where NuGet keeps them.
        using var process = Dotnet.Start(new ProcessStartInfo(Dotnet.Path,
        [
            "exec",
            "--depsfile", Path.ChangeExtension(settings.Assembly, ".deps.json")!,
            "--runtimeconfig", RuntimeConfig.For(settings, scratch),
            .. settings.PackageFolders.SelectMany(folder => new[] { "--additionalprobingpath", Path.TrimEndingDirectorySeparator(folder) }),
            typeof(ChildProcess).Assembly.Location, ChildContext.Flag, pipe.GetClientHandleAsString(),
        ]));
        pipe.DisposeLocalCopyOfClientHandle();
        Send(pipe, new(project, args));

        // The child cancels when the pipe closes, whether this process was interrupted or killed.
        using (cancellationToken.Register(pipe.Dispose))
        {
            await process.WaitForExitAsync(CancellationToken.None);
        }

        return process.ExitCode is 0 or 1 or 2 ? process.ExitCode : throw new MigrationException(
            $"The process that runs the project's code ended with {process.ExitCode}. Run 'keelson migrate status' to see what was done.");
    }

    private static void Send(Stream pipe, Handover handover)
    {
        try
        {
            pipe.Write(Encoding.UTF8.GetBytes($"{JsonSerializer.Serialize(handover)}\n"));
        }
        catch (IOException)
        {
            // The child could not start. It has said why, and its exit code follows.
        }
    }
}
