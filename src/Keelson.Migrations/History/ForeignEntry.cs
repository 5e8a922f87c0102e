namespace Keelson;

/// <summary>What another tool's history says of one migration.</summary>
/// <param name="Version">Its version, in Keelson's spelling.</param>
internal sealed record ForeignEntry(string Version)
{
    public string? Description { get; init; }

    public bool Failed { get; init; }

    /// <summary>Whether every earlier version counts as applied too.</summary>
    public bool CoversEarlier { get; init; }

    /// <summary>Whether it only marks a version, which then needs no file.</summary>
    public bool IsBaseline { get; init; }

    /// <summary>Whether a file is the one that the tool ran, for the tools that keep checksums.</summary>
    public Func<MigrationDefinition, bool>? Matches { get; init; }
}
