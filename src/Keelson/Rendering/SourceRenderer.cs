namespace Keelson.Infrastructure;

/// <summary>Writes what follows FROM, JOIN and WITH.</summary>
internal static class SourceRenderer
{
    public static void Write(SqlWriter sql, Source source)
    {
        switch (source)
        {
            case TableSource table:
                sql.Write($"{table.Name}");
                break;
            case SubquerySource { Alias.IsLateral: true, Select: var select }:
                var columns = select.Columns.Select((column, i) => (Source.ColumnName(i), column.Type));
                sql.Dialect.WriteLateral(sql, [.. columns], () => SelectRenderer.Write(sql, select, nameColumns: true));
                break;
            case SubquerySource subquery:
                SelectRenderer.Write(sql.Append("("), subquery.Select, nameColumns: true).Append(")");
                break;
            case SetSource set:
                SelectRenderer.Write(sql.Append("("), set.Left, nameColumns: true);
                SelectRenderer.Write(sql.Append(Keyword(set.Operator)), set.Right).Append(")");
                break;
            case ListSource lists:
                WriteRenderer.Write(sql, lists);
                return;
            case ItemSource items:
                sql.Write($"({items.Query})");
                break;
            case CteSource use:
                sql.Append(sql.NameOf(use.Cte));
                break;
            case RawSource raw:
                RawRenderer.WriteEnclosed(sql, raw.Sql);
                break;
        }

        sql.Write($" AS {source.Alias}");
    }

    public static void WriteJoin(SqlWriter sql, JoinClause join)
    {
        var kind =
            join.Kind switch { JoinKind.Left => " LEFT", JoinKind.Right => " RIGHT", JoinKind.Full => " FULL", _ => join.On is null ? " CROSS" : "" };
        Write(sql.Write($"{kind:sql} JOIN "), join.Source);
        if (join.On is not null || join.Kind != JoinKind.Inner)
        {
            ConditionRenderer.Write(sql.Append(" ON "), join.On ?? TruthNode.Of(true));
        }
    }

    public static void WriteWith(SqlWriter sql, IReadOnlyList<Cte> ctes)
    {
        if (ctes.Count == 0)
        {
            return;
        }

        sql.Append(ctes.Any(cte => cte.Step is not null) ? "WITH RECURSIVE " : "WITH ").Join(ctes, cte =>
        {
            SelectRenderer.Write(sql.Write($"{sql.NameOf(cte):sql} AS ("), cte.Seed, nameColumns: true);
            if (cte.Step is var (op, step))
            {
                SelectRenderer.Write(sql.Append(Keyword(op)), step);
            }

            sql.Append(")");
        }).Append(" ");
    }

    private static string Keyword(SetOperator op) => op switch
    {
        SetOperator.Union => " UNION ",
        SetOperator.UnionAll => " UNION ALL ",
        SetOperator.Intersect => " INTERSECT ",
        _ => " EXCEPT ",
    };
}
