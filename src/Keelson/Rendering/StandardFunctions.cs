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
        (Count, []) => sql.Append("count(*)"),
        (Sum, [var value]) => sql.Write($"sum({value})"),
        (Average, [var value]) => sql.Write($"avg({value})"),
        (Min, [var value]) => sql.Write($"min({value})"),
        (Max, [var value]) => sql.Write($"max({value})"),
        (RowNumber, []) => sql.Append("row_number()"),
        _ => throw new KeelsonException(ErrorCode.NotSupported, $"{sql.Dialect.Name} does not support {call.Function} on {call.Type}."),
    };
}
