using static Keelson.Infrastructure.ComparisonOperator;

namespace Keelson.Infrastructure;

/// <summary>
/// Writes SQL that is true exactly where the C# condition is, and false or unknown elsewhere. NOT would leave unknown as it is,
/// so negation is pushed down to the tests, each of which then says outright what it does with null.
/// </summary>
internal static class ConditionRenderer
{
    // Engines parse a run of ANDs or ORs into a tree as deep as the run is long, and limit that depth.
    private const int LongestRun = 100;

    public static void Write(SqlWriter sql, SqlNode condition) => Write(sql, condition, negated: false, enclose: false);

    private static void Write(SqlWriter sql, SqlNode condition, bool negated, bool enclose)
    {
        Shape.GuardDepth();
        var not = negated ? "NOT " : "";
        switch (condition)
        {
            case NotNode inner:
                Write(sql, inner.Operand, !negated, enclose);
                break;
            case HoldsNode inner:
                Write(sql, inner.Operand, negated, enclose);
                break;
            case LogicalNode run:
                WriteRun(sql, [.. run.Operands()], run.IsAnd != negated ? " AND " : " OR ", negated, enclose);
                break;
            case TruthNode truth:
                sql.Append(truth.Value != negated ? "1 = 1" : "1 = 0");
                break;
            case EmptyFilterNode:
                Write(sql, TruthNode.Of(true), negated, enclose);
                break;
            case IsNullNode test:
                sql.Write($"{test.Operand} IS {not:sql}NULL");
                break;
            case ComparisonNode { Operator: Equal or NotEqual, NullsMatch: true } test:
                WriteEquality(sql, (test.Operator == Equal) != negated, test.Left, test.Right);
                break;
            case ComparisonNode test:
                OrIfNull(sql, negated, [test.Left, test.Right], () =>
                    sql.Dialect.WriteComparison(sql, negated ? Opposite(test.Operator) : test.Operator, test.Left, test.Right));
                break;
            case InListNode test:
                OrIfNull(sql, negated, [test.Operand], () => sql.Dialect.WriteInList(sql, test.Operand, test.List, negated));
                break;
            case InSelectNode test:
                OrIfNull(sql, negated, test.Operands, () =>
                    SelectRenderer.Write(sql.Append("(").Join(test.Operands).Write($") {not:sql}IN ("), test.Select).Append(")"));
                break;
            case ExistsNode test:
                SelectRenderer.Write(sql.Write($"{not:sql}EXISTS ("), test.Select).Append(")");
                break;
            case TestNode test:
                OrIfNull(sql, negated, test.Call.Arguments, () => sql.Write($"{not:sql}{test.Call}"));
                break;
            default:
                OrIfNull(sql, negated, [condition], () => sql.Write($"{not:sql}{condition}"));
                break;
        }
    }

    private static void WriteRun(SqlWriter sql, SqlNode[] operands, string separator, bool negated, bool enclose)
    {
        sql.Append(enclose ? "(" : "");
        if (operands.Length <= LongestRun)
        {
            sql.Join(operands, operand => Write(sql, operand, negated, enclose: true), separator);
        }
        else
        {
            var groups = operands.Chunk(Math.Max(LongestRun, operands.Length / LongestRun));
            sql.Join(groups, group => WriteRun(sql, group, separator, negated, enclose: true), separator);
        }

        sql.Append(enclose ? ")" : "");
    }

    // Not IS [NOT] DISTINCT FROM, for which PostgreSQL uses no index.
    private static void WriteEquality(SqlWriter sql, bool equal, SqlNode left, SqlNode right)
    {
        if (!left.IsNullable || !right.IsNullable)
        {
            OrIfNull(sql, !equal, [left, right], () => sql.Dialect.WriteComparison(sql, equal ? Equal : NotEqual, left, right));
            return;
        }

        sql.Dialect.WriteComparison(sql.Append("("), equal ? Equal : NotEqual, left, right);
        _ = equal
            ? sql.Write($" OR ({left} IS NULL AND {right} IS NULL))")
            : sql.Write($" OR ({left} IS NULL AND {right} IS NOT NULL) OR ({left} IS NOT NULL AND {right} IS NULL))");
    }

    private static void OrIfNull(SqlWriter sql, bool holdsForNull, ImmutableArray<SqlNode> operands, Action writeTest)
    {
        var nullable = holdsForNull ? operands.RemoveAll(operand => !operand.IsNullable) : [];
        sql.Append(nullable.IsEmpty ? "" : "(");
        writeTest();
        foreach (var operand in nullable)
        {
            sql.Write($" OR {operand} IS NULL");
        }

        sql.Append(nullable.IsEmpty ? "" : ")");
    }

    private static ComparisonOperator Opposite(ComparisonOperator op) => op switch
    {
        Equal => NotEqual,
        Less => GreaterOrEqual,
        LessOrEqual => Greater,
        Greater => LessOrEqual,
        _ => Less,
    };
}
