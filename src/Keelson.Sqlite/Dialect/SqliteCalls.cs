using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Sqlite;

/// <summary>The calls that SQLite spells in its own way.</summary>
internal static class SqliteCalls
{
    /// <returns>Null if the standard spelling will do.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) =>
        (call.Type == StoreType.Decimal ? WriteDecimal(sql, call) : null) ?? WriteNumber(sql, call) ?? WriteText(sql, call)
        ?? ScalarFunctions.Write(sql, call);

    private static SqlWriter? WriteDecimal(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (Add, [var a, var b]) => sql.Write($"keelson_decimal_add({a}, {b})"),
        (Subtract, [var a, var b]) => sql.Write($"keelson_decimal_subtract({a}, {b})"),
        (Multiply, [var a, var b]) => sql.Write($"keelson_decimal_multiply({a}, {b})"),
        (Divide, [var a, var b]) => sql.Write($"keelson_decimal_divide({a}, {b})"),
        (Remainder, [var a, var b]) => sql.Write($"keelson_decimal_remainder({a}, {b})"),
        (SqlFunction.Convert, [var value]) => sql.Write($"keelson_decimal({value})"),
        (FitDigits, [var value, var precision, var scale]) => sql.Write($"keelson_decimal_fit({value}, {precision}, {scale})"),
        (Sum, [var value]) when call.Window is { } window => WriteWindowSum(sql, value, window),
        (Average, [var value]) when call.Window is { } window =>
            WriteWindowSum(sql.Append("keelson_decimal_divide("), value, window).Write($", count({value}){window})"),
        (Sum, [var value]) => sql.Write($"keelson_decimal_sum({value})"),
        (Average, [var value]) => sql.Write($"keelson_decimal_average({value})"),
        (Min, [var value]) => SqliteComparisons.WriteExact(sql.Append("min("), value).Write($"){call.Window}"),
        (Max, [var value]) => SqliteComparisons.WriteExact(sql.Append("max("), value).Write($"){call.Window}"),
        _ => null,
    };

    // SQLitePCLRaw cannot add a window function, so SQLite's own sum adds up each group of digits as integers.
    private static SqlWriter WriteWindowSum(SqlWriter sql, SqlNode value, WindowClause window) => sql
        .Append("keelson_decimal_join(")
        .Join(Enumerable.Range(0, DecimalFunctions.Limbs), limb => sql.Write($"sum(keelson_decimal_limb({value}, {limb})){window}"))
        .Append(")");

    private static SqlWriter? WriteNumber(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (Divide, [var a, var b]) when call.Type.IsInteger() => sql.Write($"({a} / keelson_divisor({b}))"),

        // A column with no REAL affinity holds a whole double as an integer.
        (Divide, [var a, var b]) => sql.Write($"(CAST({a} AS REAL) / keelson_divisor({b}))"),
        (Remainder, [var a, var b]) when call.Type.IsInteger() => sql.Write($"({a} % keelson_divisor({b}))"),
        (Remainder, [var a, var b]) => sql.Write($"mod({a}, keelson_divisor({b}))"),
        (SqlFunction.Convert, [var value]) when call.Type.IsInteger() || call.Type == StoreType.Text => sql.Write($"{value}"),
        (SqlFunction.Convert, [var value]) => sql.Write($"CAST({value} AS REAL)"),
        (FitRange, [var value, var least, var greatest]) => sql.Write($"keelson_fit_range({value}, {least}, {greatest})"),
        _ => null,
    };

    private static SqlWriter? WriteText(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        // SQLite's own upper and lower know only ASCII.
        (Upper or FoldCase, [var text]) => sql.Write($"keelson_upper({text})"),
        (Lower, [var text]) => sql.Write($"keelson_lower({text})"),
        (Trim, [var text, var characters]) => sql.Write($"trim({text}, {characters})"),
        (Contains, [var text, var part]) => sql.Write($"instr({text}, {part}) > 0"),

        // The range is for an index; U+10FFFF is no character, and follows all that are.
        (StartsWith, [ColumnNode text, ParameterNode part]) =>
            sql.Write($"({text} COLLATE BINARY BETWEEN {part} AND {part} || char(1114111, 1114111))"),
        (StartsWith, [var text, var part]) => sql.Write($"instr({text}, {part}) = 1"),
        (EndsWith, [var text, var part]) => sql.Write($"substr({text}, length({text}) - length({part}) + 1) = {part}"),
        (Like, [var text, var pattern]) => sql.Write($"{text} GLOB keelson_glob({pattern})"),
        (NewGuid, _) => sql
            .Append("printf('%08X-%04X-7%03X-%04X-%012X', CAST(unixepoch('subsec') * 1000 AS INTEGER) >> 16, ")
            .Append("CAST(unixepoch('subsec') * 1000 AS INTEGER) & 0xFFFF, random() & 0xFFF, 0x8000 | (random() & 0x3FFF), ")
            .Append("random() & 0xFFFFFFFFFFFF)"),
        (FitLength, [var value, var most]) => sql.Write($"keelson_fit_length({value}, {most})"),
        _ => null,
    };
}
