using System.Diagnostics;

namespace Keelson.Infrastructure;

/// <summary>Turns a tree into SQL, and writes the statements that change rows.</summary>
internal static class StatementRenderer
{
    public static Statement Render(Dialect dialect, Shape shape, StatementNode statement)
    {
        var sql = new SqlWriter(dialect, shape);
        SourceRenderer.WriteWith(sql, shape.Ctes);
        switch (statement)
        {
            case SelectNode select:
                SelectRenderer.Write(sql, select);
                break;
            case InsertNode insert:
                WriteInsert(sql, insert);
                break;
            case UpdateNode update:
                WriteUpdate(sql, update);
                break;
            case DeleteNode delete:
                SourceRenderer.Write(sql.Append("DELETE FROM "), delete.Table);
                SelectRenderer.WriteWhere(sql, delete.Where);
                break;
            case RawNode raw:
                RawRenderer.Write(sql, raw);
                break;
            default:
                throw new UnreachableException();
        }

        return sql.Finish(statement is InsertNode { ReportedKey: { } key, Table.Name: var table } ? new(table, key.Name) : null);
    }

    private static void WriteInsert(SqlWriter sql, InsertNode insert)
    {
        sql.Write($"INSERT INTO {insert.Table.Name} ");
        if (insert.Columns.IsEmpty)
        {
            sql.Append("DEFAULT VALUES");
        }
        else
        {
            WriteNames(sql.Append("("), insert.Columns).Append(") VALUES ").Join(Enumerable.Range(0, insert.Rows), row =>
                sql.Append("(").Join(insert.Slots, slot => sql.WriteParameter((row * insert.Stride) + slot)).Append(")"));
        }

        WriteReturning(sql, insert.Returning);
    }

    private static void WriteUpdate(SqlWriter sql, UpdateNode update)
    {
        SourceRenderer.Write(sql.Append("UPDATE "), update.Table);
        sql.Append(" SET ").Join(update.Columns.Zip(update.Values), set => sql.Write($"{set.First.Name} = {set.Second}"));
        SelectRenderer.WriteWhere(sql, update.Where);
        WriteReturning(sql, update.Returning);
    }

    private static void WriteReturning(SqlWriter sql, ImmutableArray<ColumnNode> columns) =>
        WriteNames(sql.Append(columns.IsEmpty ? "" : " RETURNING "), columns);

    private static SqlWriter WriteNames(SqlWriter sql, ImmutableArray<ColumnNode> columns) =>
        sql.Join(columns, column => sql.Write($"{column.Name}"));
}
