using System.Diagnostics;

namespace Keelson.Infrastructure;

/// <summary>Writes a node where a value is expected.</summary>
internal static class ValueRenderer
{
    public static void Write(SqlWriter sql, SqlNode node)
    {
        Shape.GuardDepth();
        switch (node)
        {
            case ColumnNode { Alias.IsLateral: true } column:
                sql.Dialect.WriteLateralColumn(sql, sql.NameOf(column.Alias), column.Name, column.Type);
                break;
            case ColumnNode { Alias.Related: { } row } column:
                RelationJoins.WriteColumn(sql, column, row);
                break;
            case ColumnNode column:
                sql.Write($"{column.Alias}.{column.Name}");
                break;
            case ParameterNode parameter:
                sql.WriteParameter(parameter);
                break;
            case LiteralNode literal:
                sql.Write($"{literal.Value}");
                break;
            case CallNode call:
                sql.Dialect.WriteCall(sql, call);
                break;
            case CaseNode choice:
                WriteCase(sql, choice);
                break;
            case SearchNode search:
                sql.Dialect.WriteSearch(sql, search);
                break;
            case SubqueryNode subquery:
                SelectRenderer.Write(sql.Append("("), subquery.Select).Append(")");
                break;
            case RawValueNode raw:
                RawRenderer.WriteEnclosed(sql, raw.Sql);
                break;
            case ConditionNode condition:
                // As a condition it may be unknown where C# says false.
                sql.Append("CASE WHEN ");
                ConditionRenderer.Write(sql, condition);
                sql.Append(" THEN TRUE ELSE FALSE END");
                break;
            default:
                throw new UnreachableException();
        }
    }

    private static void WriteCase(SqlWriter sql, CaseNode choice)
    {
        sql.Append("CASE");
        foreach (var (when, then) in choice.Branches)
        {
            ConditionRenderer.Write(sql.Append(" WHEN "), when);
            sql.Write($" THEN {then}");
        }

        if (choice.Otherwise is { } otherwise)
        {
            sql.Write($" ELSE {otherwise}");
        }

        sql.Append(" END");
    }
}
