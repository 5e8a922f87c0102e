namespace Keelson;

/// <summary>Which seeders to run; by default, all that have not run.</summary>
public sealed record SeedOptions
{
    /// <summary>The only ones to consider, as <c>name</c> or <c>model/name</c>.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>Whether to run them even if they have run.</summary>
    public bool Again { get; init; }

    /// <summary>Whether only to report what would be done.</summary>
    public bool DryRun { get; init; }
}

/// <summary>A seeder, and where it stands in a database.</summary>
/// <param name="Model">Its model.</param>
/// <param name="Name">Its name.</param>
/// <param name="RanAt">When it last ran, in UTC, or null if it has not.</param>
public sealed record SeederInfo(string Model, string Name, DateTime? RanAt);
