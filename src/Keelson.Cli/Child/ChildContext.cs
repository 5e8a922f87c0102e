using System.Reflection;
using System.Runtime.Loader;

namespace Keelson.Cli;

/// <summary>
/// Holds the tool inside the child process, whose default context is the project's. Keelson and its drivers are the project's
/// wherever it has them, so that its classes and the tool agree on their types; the rest comes from the tool's own folder.
/// </summary>
internal sealed class ChildContext : AssemblyLoadContext
{
    public const string Flag = "--as-child";

    private static readonly string ToolPath = typeof(ChildContext).Assembly.Location;

    private readonly AssemblyDependencyResolver _tool = new(ToolPath);
    private readonly HashSet<string?> _project =
        [.. $"{AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")}".Split(Path.PathSeparator).Select(Path.GetFileNameWithoutExtension)];

    public static async Task<int> RunAsync(string pipe)
    {
        try
        {
            var entry = new ChildContext().LoadFromAssemblyPath(ToolPath).GetType(typeof(ChildEntry).FullName!)!;
            return await entry.GetMethod(nameof(ChildEntry.RunAsync))!.CreateDelegate<Func<string, Task<int>>>()(pipe);
        }
        catch (Exception e)
        {
            await Console.Error.WriteLineAsync(
                $"error: Cannot load the project's code: {e.GetBaseException().Message.Trim()}\n"
                + "Build it again, and use the same version of the tool as of its Keelson packages.");
            return 1;
        }
    }

    protected override Assembly? Load(AssemblyName name)
    {
        var isToolsOwn = name.Name is "Keelson.Commands" or "System.CommandLine" || !_project.Contains(name.Name);
        return isToolsOwn && _tool.ResolveAssemblyToPath(name) is { } path ? LoadFromAssemblyPath(path) : null;
    }

    protected override nint LoadUnmanagedDll(string name) =>
        _tool.ResolveUnmanagedDllToPath(name) is { } path ? LoadUnmanagedDllFromPath(path) : 0;
}
