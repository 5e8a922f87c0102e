namespace Keelson.Infrastructure;

/// <summary>A table's key, or one of its checks, foreign keys or indexes.</summary>
/// <param name="Name">Its name; empty where the engine keeps none.</param>
public abstract record TablePart(string Name);

/// <summary>A primary key.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Columns">Its columns, in order.</param>
public sealed record SchemaKey(string Name, ImmutableArray<string> Columns) : TablePart(Name);

/// <summary>A check constraint.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Sql">Its condition.</param>
public sealed record SchemaCheck(string Name, string Sql) : TablePart(Name);

/// <summary>A foreign key.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Columns">Its columns, in order.</param>
/// <param name="Table">The table that it refers to.</param>
/// <param name="References">The columns that it refers to.</param>
/// <param name="OnDelete">What deleting the row referred to does.</param>
public sealed record SchemaForeignKey(
    string Name,
    ImmutableArray<string> Columns,
    TableName Table,
    ImmutableArray<string> References,
    DeleteRule OnDelete = default) : TablePart(Name);

/// <summary>An index.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Columns">Its columns, in order.</param>
/// <param name="Unique">Whether no two rows may share its values.</param>
/// <param name="Where">The condition that limits it to some rows.</param>
public sealed record SchemaIndex(string Name, ImmutableArray<IndexColumn> Columns, bool Unique = false, string? Where = null)
    : TablePart(Name)
{
    /// <summary>Whether a live database holds it as a UNIQUE constraint.</summary>
    public bool IsConstraint { get; init; }

    /// <summary>The language, if it is a full-text index.</summary>
    public string? Search { get; init; }
}

/// <summary>A live index or constraint of a kind that no model can declare, such as an index on an expression.</summary>
/// <param name="Name">Its name.</param>
public sealed record UnmodelledPart(string Name) : TablePart(Name);

/// <summary>A column of an index.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Descending">Whether it is in descending order.</param>
/// <param name="Form">How it is made to sort as queries do.</param>
public sealed record IndexColumn(string Name, bool Descending = false, IndexForm Form = IndexForm.Plain);

/// <summary>How an index is made to sort a column as queries do.</summary>
public enum IndexForm
{
    /// <summary>The engine's own order serves.</summary>
    Plain,

    /// <summary>Null is put below every value.</summary>
    NullsLowest,

    /// <summary>Text is sorted as the number that it spells.</summary>
    AsNumber,

    /// <summary>It is searched, with the weight <see cref="SearchWeight.Highest"/>.</summary>
    SearchHighest,

    /// <summary>It is searched, with the weight <see cref="SearchWeight.High"/>.</summary>
    SearchHigh,

    /// <summary>It is searched, with the weight <see cref="SearchWeight.Normal"/>.</summary>
    SearchNormal,

    /// <summary>It is searched, with the weight <see cref="SearchWeight.Low"/>.</summary>
    SearchLow,
}
