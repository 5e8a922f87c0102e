using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Postgres;

/// <summary>The calls on ranges.</summary>
internal static class PostgresRanges
{
    /// <returns>Null for a call that is not on a range.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (RangeLower, [var range]) => sql.Write($"lower({range})"),
        (RangeUpper, [var range]) => sql.Write($"upper({range})"),
        (RangeIsEmpty, [var range]) => sql.Write($"isempty({range})"),
        (RangeContains, [var a, var b]) => sql.Write($"{a} @> {b}"),
        (RangeOverlaps, [var a, var b]) => sql.Write($"{a} && {b}"),
        (RangeIsBefore, [var a, var b]) => sql.Write($"{a} << {b}"),
        (RangeEndsNoLater, [var a, var b]) => sql.Write($"{a} &< {b}"),
        (RangeStartsNoEarlier, [var a, var b]) => sql.Write($"{a} &> {b}"),
        (RangeIsAdjacent, [var a, var b]) => sql.Write($"{a} -|- {b}"),
        (RangeIntersect, [var a, var b]) => sql.Write($"({a} * {b})"),
        (RangeUnion, [var a, var b]) => sql.Write($"({a} + {b})"),
        (RangeExcept, [var a, var b]) => sql.Write($"({a} - {b})"),
        _ => null,
    };
}
