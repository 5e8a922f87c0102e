namespace Keelson;

/// <summary>Which migrations to apply; by default, all that are pending.</summary>
public sealed record UpOptions
{
    /// <summary>The most to apply.</summary>
    public int? Count { get; init; }

    /// <summary>The last to apply, as <c>10</c>, <c>10_add_bio</c> or <c>billing/10</c>.</summary>
    public string? To { get; init; }

    /// <summary>Whether only to report what would be done.</summary>
    public bool DryRun { get; init; }

    /// <summary>Whether to record them without running them.</summary>
    public bool Fake { get; init; }
}

/// <summary>Which migrations to revert; by default, the one that was applied last.</summary>
public sealed record DownOptions
{
    /// <summary>The most to revert.</summary>
    public int? Count { get; init; }

    /// <summary>The last to keep, or <c>0</c> to keep none.</summary>
    public string? To { get; init; }

    /// <summary>Whether only to report what would be done.</summary>
    public bool DryRun { get; init; }

    /// <summary>Whether to forget them without reverting them.</summary>
    public bool Fake { get; init; }

    /// <summary>Whether to undo an irreversible one by restoring the backup from before it, losing all written since.</summary>
    public bool RestoreBackup { get; init; }
}

/// <summary>What to mend in the history. Edited migrations are always accepted as they now are.</summary>
public sealed record RepairOptions
{
    /// <summary>Whether to forget the migrations that the history has and the program lacks.</summary>
    public bool ForgetMissing { get; init; }

    /// <summary>What to do with a migration that stopped half way.</summary>
    public UnfinishedRepair Unfinished { get; init; }

    /// <summary>Whether only to report what would be done.</summary>
    public bool DryRun { get; init; }
}

/// <summary>What a repair does with a migration that stopped half way.</summary>
public enum UnfinishedRepair
{
    /// <summary>Leaves it to be resumed, accepting any edit to the statements that have run.</summary>
    Resume,

    /// <summary>Counts the statement at which it stopped as done.</summary>
    SkipStatement,

    /// <summary>Records it as applied.</summary>
    MarkApplied,

    /// <summary>Records it as not applied.</summary>
    MarkPending,
}

/// <summary>The caller's word on a command that loses data or files.</summary>
public enum Consent
{
    /// <summary>Only report what would be done.</summary>
    DryRun,

    /// <summary>Do it.</summary>
    Confirmed,
}

/// <summary>Which migrations a script covers; by default, all of them, upwards.</summary>
public sealed record ScriptOptions
{
    /// <summary>The last migration that the database has; by default none, or going down, all.</summary>
    public string? From { get; init; }

    /// <summary>The last migration that it is to have; by default all, or going down, none.</summary>
    public string? To { get; init; }

    /// <summary>Whether the script reverts.</summary>
    public bool Down { get; init; }

    /// <summary>Whether the script checks the history before each migration, so that it suits a database at any version.</summary>
    public bool Idempotent { get; init; }
}

/// <summary>Which migrations to squash; by default, all of them.</summary>
public sealed record SquashOptions
{
    /// <summary>The first.</summary>
    public string? From { get; init; }

    /// <summary>The last.</summary>
    public string? To { get; init; }

    /// <summary>The new migration's name, without its version.</summary>
    public string Name { get; init; } = "squashed";

    /// <summary>Whether to keep their files, which a database that has only some of them still needs.</summary>
    public bool KeepOriginals { get; init; }

    /// <summary>Whether only to report what would be done.</summary>
    public bool DryRun { get; init; }
}
