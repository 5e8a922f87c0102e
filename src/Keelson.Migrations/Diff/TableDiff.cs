namespace Keelson.Infrastructure;

/// <summary>What turns one table into another.</summary>
/// <param name="Old">The table before, but with the renames made.</param>
/// <param name="New">The table after.</param>
public sealed record TableDiff(SchemaTable Old, SchemaTable New)
{
    /// <summary>The columns to rename, in an order in which each name is free.</summary>
    public ImmutableArray<Transition<string>> ColumnRenames { get; init; } = [];

    /// <summary>The columns to drop, computed ones first. A computed column that must be made anew is both dropped and added.</summary>
    public ImmutableArray<SchemaColumn> DroppedColumns { get; init; } = [];

    /// <summary>The columns to change in place.</summary>
    public ImmutableArray<Transition<SchemaColumn>> AlteredColumns { get; init; } = [];

    /// <summary>The columns to add, computed ones last.</summary>
    public ImmutableArray<SchemaColumn> AddedColumns { get; init; } = [];

    /// <summary>The parts to drop. One that changes, or rests on a remade or retyped column, is both dropped and added.</summary>
    public ImmutableArray<TablePart> DroppedParts { get; init; } = [];

    /// <summary>The parts that change in nothing but their names.</summary>
    public ImmutableArray<Transition<TablePart>> RenamedParts { get; init; } = [];

    /// <summary>The parts to add.</summary>
    public ImmutableArray<TablePart> AddedParts { get; init; } = [];

    internal bool IsEmpty => ColumnRenames.IsEmpty && DroppedColumns.IsEmpty && AlteredColumns.IsEmpty && AddedColumns.IsEmpty
        && DroppedParts.IsEmpty && RenamedParts.IsEmpty && AddedParts.IsEmpty;
}
