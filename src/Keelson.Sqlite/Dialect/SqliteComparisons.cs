using static Keelson.Infrastructure.ComparisonOperator;

namespace Keelson.Sqlite;

/// <summary>Compares the types that SQLite holds as text by their values, in ways that keep indexes in use.</summary>
internal static class SqliteComparisons
{
    public static SqlWriter Write(SqlWriter sql, ComparisonOperator op, SqlNode left, SqlNode right) => (left.Type, op, right) switch
    {
        (StoreType.Decimal, _, _) => WriteDecimals(sql, op, left, right),
        (var type, _, _) when type == StoreType.Json || type.IsArray() => sql.Write($"keelson_json_equal({left}, {right}) {op} 1"),

        // Other programs write a Guid in lower case.
        (StoreType.Guid, Equal, ParameterNode) => sql.Write($"{left} IN ({right}, lower({right}))"),
        (StoreType.Guid, NotEqual, ParameterNode) => sql.Write($"{left} NOT IN ({right}, lower({right}))"),
        (var type, _, ParameterNode) when type.IsDateTime() => WriteTimes(sql, op, left, right),
        _ => sql.Write($"{left} {op} {right}"),
    };

    public static bool TryWriteInList(SqlWriter sql, SqlNode operand, SqlNode list, bool negated)
    {
        if (operand is not { Type: StoreType.Decimal } or ColumnNode { IsKey: true })
        {
            return false;
        }

        sql.Write($"{(negated ? "NOT " : ""):sql}(CAST({operand} AS REAL) IN (SELECT CAST(value AS REAL) FROM json_each({list})) AND ");
        WriteExact(sql, operand).Write($" IN (SELECT value FROM json_each({list})))");
        return true;
    }

    /// <summary>Writes a decimal so that it compares exactly, also where another program has stored it as a number.</summary>
    public static SqlWriter WriteExact(SqlWriter sql, SqlNode value) =>
        sql.Write($"CAST({value} AS TEXT) COLLATE {DecimalFunctions.Collation:sql}");

    private static SqlWriter WriteDecimals(SqlWriter sql, ComparisonOperator op, SqlNode left, SqlNode right)
    {
        // A key's index is on its text, and equal decimals are written alike.
        if (op == Equal && (left is ColumnNode { IsKey: true } || right is ColumnNode { IsKey: true }))
        {
            return sql.Write($"{left} = {right}");
        }

        if (op == NotEqual || left is not ColumnNode)
        {
            return WriteExact(sql, left).Write($" {op} {right}");
        }

        var inclusive = op switch { Less => LessOrEqual, Greater => GreaterOrEqual, _ => op };
        sql.Write($"(CAST({left} AS REAL) {inclusive} CAST({right} AS REAL) AND ");
        return WriteExact(sql, left).Write($" {op} {right})");
    }

    // Programs spell one time with more or fewer zeros at the end: 08:15, 08:15:00, 08:15:00.000. As text, all its spellings
    // lie between the shortest and the longest, and those of no other time do.
    private static SqlWriter WriteTimes(SqlWriter sql, ComparisonOperator op, SqlNode left, SqlNode right)
    {
        switch (op)
        {
            case Less or GreaterOrEqual:
                return Shortest(sql.Write($"{left} {op} "), right);
            case Greater or LessOrEqual:
                return Longest(sql.Write($"{left} {op} "), right);
            default:
                Shortest(sql.Write($"({left} {(op == Equal ? "" : "NOT "):sql}BETWEEN "), right);
                return Longest(sql.Append(" AND "), right).Append(")");
        }
    }

    private static SqlWriter Shortest(SqlWriter sql, SqlNode time) => sql.Write($"rtrim({time}, '0:. +')");

    private static SqlWriter Longest(SqlWriter sql, SqlNode time) => time.Type == StoreType.DateTimeOffset
        ? sql.Write($"(replace({time}, '+00:00', '') || substr('.000000~', length({time}) - 24))")
        : sql.Write($"({time} || substr('.000000~', length({time}) - 18))");
}
