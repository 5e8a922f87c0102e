namespace Keelson.Infrastructure;

/// <summary>A table as one engine holds it, whether it comes from a model, a snapshot or a live database.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Parts">Its key, checks, foreign keys and indexes.</param>
public sealed record SchemaTable(TableName Name, ImmutableArray<SchemaColumn> Columns, ImmutableArray<TablePart> Parts)
{
    /// <summary>Its primary key, if it has one.</summary>
    public SchemaKey? Key => Parts.OfType<SchemaKey>().FirstOrDefault();

    /// <summary>Whether only some of its columns and parts are known, as to a <see cref="SchemaBuilder"/>.</summary>
    public bool IsPartial { get; init; }

    /// <summary>What tells it from other tables whatever it is called.</summary>
    internal string Id { get; init; } = Name.ToString();

    internal string? RenamedFrom { get; init; }

    /// <summary>Finds a column by its name.</summary>
    public SchemaColumn? Column(string name) => Columns.FirstOrDefault(column => column.Name == name);
}
