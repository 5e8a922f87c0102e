using System.ComponentModel;
using System.Diagnostics;

namespace Keelson.Cli;

/// <summary>Starts the dotnet command.</summary>
internal static class Dotnet
{
    /// <summary>The one that runs the tool, if it was started that way, else the one on the PATH.</summary>
    public static string Path { get; } =
        System.IO.Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? Environment.ProcessPath! : "dotnet";

    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            throw new MigrationException("Cannot start dotnet. Put the .NET SDK on the PATH, or use --dir, which needs no project.", e);
        }
    }
}
