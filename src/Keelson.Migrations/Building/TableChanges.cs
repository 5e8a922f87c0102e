namespace Keelson;

/// <summary>Changes a table that is there already. What it inherits adds to the table.</summary>
public sealed class TableChanges : TableBuilder
{
    internal TableChanges(TableName name)
        : base(name)
    {
    }

    internal HashSet<string> AlteredColumns { get; } = [];

    internal List<string> DroppedColumns { get; } = [];

    internal List<Transition<string>> ColumnRenames { get; } = [];

    internal List<Transition<string>> IndexRenames { get; } = [];

    internal List<TablePart> DroppedParts { get; } = [];

    /// <summary>Redefines a column, keeping its values. What is not said again, such as its default, is removed.</summary>
    public ColumnBuilder<T> AlterColumn<T>(string name)
    {
        AlteredColumns.Add(name);
        return Column<T>(name);
    }

    /// <summary>Renames a column.</summary>
    public void RenameColumn(string name, string newName) => ColumnRenames.Add(new(Given(name), Given(newName)));

    /// <summary>Drops a column and its values, with the indexes and constraints that use it.</summary>
    public void DropColumn(string name) => DroppedColumns.Add(Given(name));

    /// <summary>Renames an index.</summary>
    public void RenameIndex(string name, string newName) => IndexRenames.Add(new(Given(name), Given(newName)));

    /// <summary>Drops an index.</summary>
    public void DropIndex(string name) => DroppedParts.Add(new SchemaIndex(Given(name), [], false, null));

    /// <summary>Drops the primary key, which needs its name only if Keelson did not make that.</summary>
    public void DropKey(string? name = null) => DroppedParts.Add(new SchemaKey(name ?? "", []));

    /// <summary>Drops the foreign key on some columns, which needs its name only if Keelson did not make that.</summary>
    public void DropForeignKey(string[] columns, string? name = null) =>
        DroppedParts.Add(new SchemaForeignKey(name ?? "", [.. Some(columns)], Definition.Table, [], default));

    /// <summary>Drops a check.</summary>
    public void DropCheck(string name) => DroppedParts.Add(new SchemaCheck(Given(name), ""));

    private static string Given(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return name;
    }
}
