namespace Keelson;

/// <summary>Adds columns, a key, indexes and constraints to a table. Names that are not given are made as for an entity.</summary>
public class TableBuilder
{
    internal TableBuilder(TableName name) => Definition = new() { Name = name.Name, Schema = name.Schema };

    internal EntityDefinition Definition { get; }

    /// <summary>Adds a 64-bit key that the database generates.</summary>
    public void Id(string name = "id")
    {
        Column<long>(name).Identity();
        Key(name);
    }

    /// <summary>Adds a column for a C# type. It is required unless the type is a nullable value type or it is made nullable.</summary>
    public ColumnBuilder<T> Column<T>(string name)
    {
        var column = new ColumnBuilder<T>(name);
        Definition.Columns.Add(column.Definition);
        return column;
    }

    /// <summary>Makes some columns the primary key.</summary>
    public void Key(params string[] columns) => Definition.Key = Some(columns);

    /// <summary>Adds an index.</summary>
    public void Index(string[] columns, bool unique = false, string? name = null, string? where = null, string[]? descending = null) =>
        Definition.Indexes.Add(
            new([.. Some(columns).Select(column => new IndexColumn(column, descending?.Contains(column) ?? false))], name, unique, where));

    /// <summary>Adds a foreign key, and an index on it unless one added here leads with its columns.</summary>
    public void ForeignKey(
        string[] columns,
        string table,
        string[] references,
        DeleteRule onDelete = DeleteRule.Refuse,
        string? schema = null,
        string? name = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(table);
        Definition.ForeignKeys.Add(Some(columns).Count == Some(references).Count
            ? new([.. columns], table, [.. references], schema, onDelete, name)
            : throw new ArgumentException("A foreign key must refer to as many columns as it has.", nameof(references)));
    }

    /// <summary>Adds a check, on every engine or on one.</summary>
    public void Check(string name, string sql, string? engine = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(sql);
        Definition.Checks.Add(new(sql, name, engine));
    }

    internal static TableBuilder Run(TableName name, Action<TableBuilder> build)
    {
        ArgumentNullException.ThrowIfNull(build);
        var table = new TableBuilder(name);
        build(table);
        return table;
    }

    private protected static List<string> Some(string[] columns) =>
        columns is [_, ..] && !columns.Any(string.IsNullOrEmpty)
            ? [.. columns]
            : throw new ArgumentException("Name at least one column.", nameof(columns));
}
