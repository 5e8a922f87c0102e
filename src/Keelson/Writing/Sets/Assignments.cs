namespace Keelson;

/// <summary>Checks what a lambda assigns.</summary>
internal static class Assignments
{
    /// <summary>The changes that some assignments make to a table, each guarded by its column's limits.</summary>
    public static Changes Check(TableSource table, IEnumerable<Assignment> assignments)
    {
        ArgumentNullException.ThrowIfNull(assignments);
        OrderedDictionary<ColumnNode, SqlNode> values = [];
        foreach (var (column, value) in Assignment.Fold(assignments).Select(set => (set.Column, set.Value)))
        {
            if (column.Alias != table.Alias || column.Origin?.Column is not { } model || model.Has(ColumnTraits.Computed))
            {
                throw Unwritable(column, table.Name, nameof(assignments));
            }

            if (!values.TryAdd(column, Fit.Guard(table.Name, model, value)))
            {
                throw new ArgumentException($"The write sets {table.Name}.{column.Name} twice.", nameof(assignments));
            }
        }

        return new([.. values.Keys], [.. values.Values]);
    }

    public static Changes CheckUpdate(TableSource table, IEnumerable<Assignment> assignments) =>
        Check(table, assignments) is { Columns.IsEmpty: false } changes
            ? changes
            : throw new ArgumentException("The update sets no column.", nameof(assignments));

    public static ArgumentException Unwritable(ColumnNode column, TableName table, string parameter) =>
        new($"Cannot set {column.Origin?.Column.Name ?? column.Name}: it is not a column of {table} that can be written.", parameter);
}
