namespace Keelson;

/// <summary>Where a database stands.</summary>
/// <param name="Migrations">Every migration in the order in which they run, then those that only the history has.</param>
/// <param name="Warnings">The SQL files that are not migrations, and what other tools' histories add.</param>
public sealed record MigrationStatus(IReadOnlyList<MigrationInfo> Migrations, IReadOnlyList<string> Warnings)
{
    /// <summary>Those that up would run.</summary>
    public IReadOnlyList<MigrationInfo> Pending =>
        [.. Migrations.Where(one => one.State is MigrationState.Pending or MigrationState.Late or MigrationState.Unfinished)];

    /// <summary>Those that the database has.</summary>
    public IReadOnlyList<MigrationInfo> Applied =>
        [.. Migrations.Where(one => one.State is MigrationState.Applied or MigrationState.Edited or MigrationState.Missing)];

    /// <summary>Whether one is edited, missing or unfinished.</summary>
    public bool HasProblems =>
        Migrations.Any(one => one.State is MigrationState.Edited or MigrationState.Missing or MigrationState.Unfinished);
}

/// <summary>One migration, and where it stands in a database.</summary>
/// <param name="Model">Its model.</param>
/// <param name="Version">Its version, with no leading zeros.</param>
/// <param name="Name">Its name with its version, such as <c>10_add_bio</c>.</param>
/// <param name="State">Where it stands.</param>
public sealed record MigrationInfo(string Model, string Version, string Name, MigrationState State)
{
    /// <summary>Its file or class, unless it is missing.</summary>
    public string? Source { get; init; }

    /// <summary>Whether it has a way down.</summary>
    public bool IsReversible { get; init; }

    /// <summary>When it was applied or adopted, in UTC.</summary>
    public DateTime? AppliedAt { get; init; }

    /// <summary>How long it took.</summary>
    public TimeSpan? Duration { get; init; }

    /// <summary>How it came to be recorded: <c>run</c>, <c>fake</c>, <c>script</c>, <c>squash</c>, or another tool's name.</summary>
    public string? Origin { get; init; }

    /// <summary>If it is unfinished, how many of its statements have taken effect, where that is known.</summary>
    public int? StatementsDone { get; init; }
}

/// <summary>Where a migration stands in a database.</summary>
public enum MigrationState
{
    /// <summary>It is not applied, or it is repeatable and has changed.</summary>
    Pending,

    /// <summary>It is applied.</summary>
    Applied,

    /// <summary>It is not applied, though a later one of its model is.</summary>
    Late,

    /// <summary>It has changed since it was applied.</summary>
    Edited,

    /// <summary>The history has it, and the program does not.</summary>
    Missing,

    /// <summary>It stopped half way, up or down.</summary>
    Unfinished,
}
