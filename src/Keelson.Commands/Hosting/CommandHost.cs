namespace Keelson.Infrastructure;

/// <summary>Where the commands are mounted: in the tool, which works from a project, or in a program.</summary>
public abstract class CommandHost
{
    /// <summary>The word that starts a command line.</summary>
    public abstract string Name { get; }

    /// <summary>The options that it adds to every command.</summary>
    public virtual IEnumerable<Option> Options => [];

    /// <summary>Gathers what a command needs and runs it, here or in another process, and gives its exit code.</summary>
    public abstract Task<int> RunAsync(CommandRequest request, CancellationToken cancellationToken);
}

/// <summary>A command that is ready to run.</summary>
/// <param name="Parsed">Its command line.</param>
/// <param name="Needs">What it works on.</param>
/// <param name="Folder">The migrations folder that was named, if one was.</param>
/// <param name="RunAsync">Runs it, and gives its exit code.</param>
public sealed record CommandRequest(ParseResult Parsed, Needs Needs, string? Folder, Func<Workspace, Task<int>> RunAsync);

/// <summary>What a command works on.</summary>
[Flags]
public enum Needs
{
    /// <summary>Only an engine.</summary>
    None = 0,

    /// <summary>A database.</summary>
    Database = 1,

    /// <summary>The entities.</summary>
    Model = 1 << 1,

    /// <summary>The migrations, with those in C#.</summary>
    Migrations = 1 << 2,

    /// <summary>The seeders.</summary>
    Seeders = 1 << 3,

    /// <summary>A folder to change.</summary>
    Folder = 1 << 4,
}
