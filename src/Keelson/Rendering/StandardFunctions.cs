using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Infrastructure;

/// <summary>The calls that most engines spell alike.</summary>
internal static class StandardFunctions
{
    public static SqlWriter Write(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (Add, [var a, var b]) => sql.Write($"({a} + {b})"),
        (Subtract, [var a, var b]) => sql.Write($"({a} - {b})"),
        (Multiply, [var a, var b]) => sql.Write($"({a} * {b})"),
        (Divide, [var a, var b]) => sql.Write($"({a} / {b})"),
        (Remainder, [var a, var b]) => sql.Write($"({a} % {b})"),
        (BitAnd, [var a, var b]) => sql.Write($"({a} & {b})"),
        (Concat, [var a, var b]) => sql.Write($"({a} || {b})"),
        (Coalesce, [var a, var b]) => sql.Write($"coalesce({a}, {b})"),
        (Length, [var text]) => sql.Write($"length({text})"),
        (Count, []) => sql.Write($"count(*){call.Window}"),
        (CountDistinct, [var value]) => sql.Write($"count(DISTINCT {value})"),
        (StringJoin, [var text, var separator, var order]) => WriteOrder(sql.Write($"string_agg({text}, {separator} "), order).Append(")"),
        _ when NameOf(call.Function) is { } name => sql.Write($"{name:sql}(").Join(call.Arguments).Write($"){call.Window}"),
        _ => throw new KeelsonException(ErrorCode.NotSupported, $"{sql.Dialect.Name} does not support {call.Function} on {call.Type}."),
    };

    private static string? NameOf(SqlFunction function) => function switch
    {
        Abs => "abs",
        Replace => "replace",
        TrimStart => "ltrim",
        TrimEnd => "rtrim",
        Count => "count",
        Sum => "sum",
        Average => "avg",
        Min => "min",
        Max => "max",
        RowNumber => "row_number",
        Rank => "rank",
        DenseRank => "dense_rank",
        Ntile => "ntile",
        Lag => "lag",
        Lead => "lead",
        FirstValue => "first_value",
        LastValue => "last_value",
        _ => null,
    };

    private static SqlWriter WriteOrder(SqlWriter sql, SqlNode key)
    {
        SelectRenderer.WriteOrderBy(sql, [new(key, Descending: false, NullsFirst: true)]);
        return sql;
    }
}
