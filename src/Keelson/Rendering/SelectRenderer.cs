namespace Keelson.Infrastructure;

/// <summary>Writes SELECT statements and subqueries.</summary>
internal static class SelectRenderer
{
    public static SqlWriter Write(SqlWriter sql, SelectNode select, bool nameColumns = false)
    {
        Shape.GuardDepth();
        var relations = RelationJoins.Open(sql, select);
        sql.Append(select.Distinct ? "SELECT DISTINCT " : "SELECT ").Join(select.Columns.Index(), column =>
            sql.Write($"{column.Item}").Append(nameColumns ? $" AS {Source.ColumnName(column.Index)}" : ""));
        SourceRenderer.Write(sql.Append(" FROM "), select.From);
        relations.Mark(select.From);
        foreach (var join in select.Joins)
        {
            relations.Unfinished = join.Source.Alias;
            SourceRenderer.WriteJoin(sql, join);
            relations.Mark(join.Source);
        }

        WriteWhere(sql, select.Where);
        if (!select.GroupBy.IsEmpty)
        {
            sql.Append(" GROUP BY ").Join(select.GroupBy);
        }

        WriteWhere(sql, select.Having, " HAVING ");
        if (!select.OrderBy.IsEmpty)
        {
            WriteOrderBy(sql.Append(" "), select.OrderBy);
        }

        if (select.IsPaged)
        {
            sql.Dialect.WritePage(sql, select.Limit, select.Offset);
        }

        if (select.Lock is { } rowLock)
        {
            sql.Dialect.WriteLock(sql, rowLock, sql.NameOf(select.From.Alias));
        }

        relations.Close();
        return sql;
    }

    public static void WriteWhere(SqlWriter sql, SqlNode? condition, string keyword = " WHERE ")
    {
        if (condition is not (null or TruthNode { Value: true } or EmptyFilterNode))
        {
            ConditionRenderer.Write(sql.Append(keyword), condition);
        }
    }

    public static void WriteOrderBy(SqlWriter sql, ImmutableArray<Ordering> order) =>
        sql.Append("ORDER BY ").Join(order, ordering => sql.Dialect.WriteOrdering(sql, ordering));

    public static void WriteWindow(SqlWriter sql, WindowClause window)
    {
        sql.Append(window.Partition.IsEmpty ? " OVER (" : " OVER (PARTITION BY ").Join(window.Partition);
        if (!window.Order.IsEmpty)
        {
            WriteOrderBy(sql.Append(window.Partition.IsEmpty ? "" : " "), window.Order);
        }

        if (window.Frame is var (byValue, preceding, following))
        {
            sql.Write(
                $" {(byValue ? "RANGE" : "ROWS"):sql} BETWEEN {Bound(preceding, "PRECEDING"):sql} AND {Bound(following, "FOLLOWING"):sql}");
        }

        sql.Append(")");

        static string Bound(int? reach, string side) =>
            reach switch { null => $"UNBOUNDED {side}", 0 => "CURRENT ROW", _ => FormattableString.Invariant($"{reach} {side}") };
    }
}
