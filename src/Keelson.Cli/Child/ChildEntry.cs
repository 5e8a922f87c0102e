using System.IO.Pipes;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using System.Text.Json;

namespace Keelson.Cli;

/// <summary>The child process's work: registers the project's migrations and seeders without starting it, and runs the command.</summary>
internal static class ChildEntry
{
    public static async Task<int> RunAsync(string pipe)
    {
        // Neither is disposed: the read that watches the pipe cannot be cancelled, and ends with the process.
        var parent = new StreamReader(new AnonymousPipeClientStream(PipeDirection.In, pipe));
        var abandoned = new CancellationTokenSource();
        var (project, args) = JsonSerializer.Deserialize<Handover>(await parent.ReadLineAsync() ?? "")!;
        new Thread(Watch) { IsBackground = true }.Start();

        var assembly = AssemblyLoadContext.Default.LoadFromAssemblyPath(project.Settings.Assembly!);
        RuntimeHelpers.RunModuleConstructor(assembly.ManifestModule.ModuleHandle);

        var terminal = Terminal.OfConsole();
        return await CommandRunner.RunAsync(new ToolHost(args, terminal, project), args, terminal, abandoned.Token);

        void Watch()
        {
            parent.ReadToEnd();
            abandoned.Cancel();
        }
    }
}
