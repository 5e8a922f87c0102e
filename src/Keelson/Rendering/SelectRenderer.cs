namespace Keelson.Infrastructure;

/// <summary>Writes SELECT statements and subqueries.</summary>
internal static class SelectRenderer
{
    public static SqlWriter Write(SqlWriter sql, SelectNode select, bool nameColumns = false)
    {
        Shape.GuardDepth();
        sql.Append(select.Distinct ? "SELECT DISTINCT " : "SELECT ").Join(select.Columns.Index(), column =>
            sql.Write($"{column.Item}").Append(nameColumns ? $" AS {sql.Dialect.Quote(SubquerySource.ColumnName(column.Index))}" : ""));
        WriteSource(sql.Append(" FROM "), select.From);
        WriteWhere(sql, select.Where);
        if (!select.GroupBy.IsEmpty)
        {
            sql.Append(" GROUP BY ").Join(select.GroupBy);
        }

        if (!select.OrderBy.IsEmpty)
        {
            WriteOrderBy(sql.Append(" "), select.OrderBy);
        }

        if (select.IsPaged)
        {
            sql.Dialect.WritePage(sql, select.Limit, select.Offset);
        }

        return sql;
    }

    public static void WriteSource(SqlWriter sql, Source source)
    {
        _ = source is TableSource table
            ? sql.Write($"{table.Name}")
            : Write(sql.Append("("), ((SubquerySource)source).Select, nameColumns: true).Append(")");
        sql.Write($" AS {source.Alias}");
    }

    public static void WriteWhere(SqlWriter sql, SqlNode? condition)
    {
        if (condition is not (null or TruthNode { Value: true }))
        {
            ConditionRenderer.Write(sql.Append(" WHERE "), condition);
        }
    }

    public static void WriteOrderBy(SqlWriter sql, ImmutableArray<Ordering> order) =>
        sql.Append("ORDER BY ").Join(order, ordering => sql.Dialect.WriteOrdering(sql, ordering));
}
