namespace Keelson.Package.Tests;

/// <summary>The keelson tool, installed from its package for one test class.</summary>
public sealed class InstalledTool(PackageFeed feed) : IAsyncLifetime
{
    private readonly string _home = feed.NewFolder();

    public async ValueTask InitializeAsync() =>
        await new Command(_home, "dotnet", "tool", "install", "Keelson.Cli", "--tool-path", _home, "--version", feed.Version)
            .SucceedAsync();

    /// <summary>A command line to run in a folder, on the database that the environment names.</summary>
    public Command In(string folder, string line, string? url = null) =>
        new(folder, Path.Combine(_home, "keelson"), line.Split(' ')) { Variables = { ["DATABASE_URL"] = url } };

    // The feed removes the folder.
    public ValueTask DisposeAsync() => default;
}
