namespace Keelson.Infrastructure;

/// <summary>What migration to write.</summary>
/// <param name="Name">Its name, such as <c>add_bio</c>.</param>
public sealed record AuthoringOptions(string Name)
{
    /// <summary>The model that it belongs to.</summary>
    public string Model { get; init; } = ModelAttribute.Default;

    /// <summary>Whether to write files with no statements, for SQL of one's own. It needs no definitions.</summary>
    public bool Empty { get; init; }

    /// <summary>Whether to bring only the snapshot up to date, because other migrations make the changes already.</summary>
    public bool SnapshotOnly { get; init; }

    /// <summary>Whether it may drop tables and columns, and narrow columns.</summary>
    public bool AllowDataLoss { get; init; }

    /// <summary>Whether to write no way down.</summary>
    public bool ForwardOnly { get; init; }

    /// <summary>Asks whether what looks like a rename is one. Without it, none is.</summary>
    public Func<LikelyRename, bool>? ConfirmRename { get; init; }

    /// <summary>The names of migrations that have no file in the folder, such as those in C#, which it must also come after.</summary>
    public IReadOnlyList<string> OtherMigrations { get; init; } = [];

    /// <summary>The clock that gives its version.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}

/// <summary>A table or column that is gone, beside a new one that is much like it.</summary>
/// <param name="Table">The table of the two columns, or null if they are tables.</param>
/// <param name="From">The name that is gone.</param>
/// <param name="To">The name that is new.</param>
public sealed record LikelyRename(string? Table, string From, string To)
{
    /// <summary>The question to ask.</summary>
    public override string ToString() =>
        Table is null ? $"Was the table {From} renamed to {To}?" : $"Was the column {Table}.{From} renamed to {To}?";
}

/// <summary>What was written.</summary>
/// <param name="Files">The paths of the new files; none if the model has not changed.</param>
/// <param name="Changes">What the migrations change.</param>
public sealed record AuthoredMigration(IReadOnlyList<string> Files, IReadOnlyList<SchemaChange> Changes);
