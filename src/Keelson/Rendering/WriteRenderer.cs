namespace Keelson.Infrastructure;

/// <summary>Writes the statements that change rows.</summary>
internal static class WriteRenderer
{
    public static void Write(SqlWriter sql, InsertNode insert)
    {
        sql.Write($"INSERT INTO {insert.Table.Name} ");
        if (insert.Conflict is { Changes.Columns.IsEmpty: false })
        {
            sql.Write($"AS {insert.Table.Alias} ");
        }

        if (insert.Columns.IsEmpty)
        {
            sql.Append("DEFAULT VALUES");
        }
        else if (insert.Query is { } query)
        {
            SelectRenderer.Write(WriteNames(sql.Append("("), insert.Columns).Append(") "), query);
        }
        else
        {
            WriteNames(sql.Append("("), insert.Columns).Append(") VALUES ").Join(insert.Rows, row => sql.Append("(").Join(row).Append(")"));
        }

        if (insert.Conflict is var (index, changes))
        {
            sql.Name(ConflictClause.Proposed, "excluded");
            sql.Dialect.WriteConflict(sql, index, changes.Columns.IsEmpty ? null : () => WriteChanges(sql, changes));
        }

        WriteReturning(sql, insert.Returning);
    }

    public static void Write(SqlWriter sql, UpdateNode update)
    {
        SourceRenderer.Write(sql.Append("UPDATE "), update.Table);
        WriteChanges(sql.Append(" SET "), update.Changes);
        sql.Append(update.From.IsEmpty ? "" : " FROM ").Join(update.From, source => SourceRenderer.Write(sql, source));
        SelectRenderer.WriteWhere(sql, update.Where);
        WriteReturning(sql, update.Returning);
    }

    public static void Write(SqlWriter sql, DeleteNode delete)
    {
        SourceRenderer.Write(sql.Append("DELETE FROM "), delete.Table);
        if (delete.Using is { } lists)
        {
            Write(sql.Append(" USING "), lists);
        }

        SelectRenderer.WriteWhere(sql, delete.Where);
        WriteReturning(sql, delete.Returning);
    }

    public static void Write(SqlWriter sql, ListSource lists)
    {
        sql.TakeSlotsAsLists(lists.Stride);
        sql.Append("unnest(").Join(lists.Slots).Write($") AS {lists.Alias} (");
        sql.Join(lists.Slots.Index(), list => sql.Append(Source.ColumnName(list.Index))).Append(")");
    }

    private static void WriteChanges(SqlWriter sql, Changes changes) =>
        sql.Join(changes.Columns.Zip(changes.Values), set => sql.Write($"{set.First.Name} = {set.Second}"));

    private static void WriteReturning(SqlWriter sql, ImmutableArray<ColumnNode> columns) =>
        WriteNames(sql.Append(columns.IsEmpty ? "" : " RETURNING "), columns);

    private static SqlWriter WriteNames(SqlWriter sql, ImmutableArray<ColumnNode> columns) =>
        sql.Join(columns, column => sql.Write($"{column.Name}"));
}
