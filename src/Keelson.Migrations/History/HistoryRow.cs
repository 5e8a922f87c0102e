namespace Keelson;

internal enum RowState
{
    Applied,
    Applying,
    Reverting,

    /// <summary>Not applied. The row stays only so that another tool's history, which still has it, is not believed again.</summary>
    Reverted,
}

/// <summary>What a database remembers of one migration.</summary>
internal sealed record HistoryRow(MigrationKey Key, string Name)
{
    public const string Run = "run";
    public const string Fake = "fake";
    public const string Squash = "squash";

    /// <summary>The checksum, or nothing if there is none to hold it to.</summary>
    public string Checksum { get; init; } = "";

    public RowState State { get; init; }

    /// <summary>How it came to be on record: one of the constants here, or the name of the tool whose history has it.</summary>
    public string Origin { get; init; } = Run;

    /// <summary>Its place in the order in which this database applied them.</summary>
    public long Position { get; init; }

    /// <summary>While it is unfinished, how many statements have stuck, if that is known.</summary>
    public int? Statements { get; init; }

    /// <summary>While it is unfinished, the checksum of those statements.</summary>
    public string? StatementsChecksum { get; init; }

    public DateTime AppliedAt { get; init; } = DateTime.UtcNow;

    public TimeSpan Duration { get; init; }

    /// <summary>The name of the backup that was made before the run that applied it.</summary>
    public string? Backup { get; init; }

    public bool IsApplied => State == RowState.Applied;

    public HistoryRow Finished() => this with { State = RowState.Applied, Statements = null, StatementsChecksum = null };
}
