using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Postgres;

/// <summary>Math, casts and the calendar, as C# means them.</summary>
internal static class PostgresScalars
{
    /// <returns>Null if the call is not one of these.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (Sign, [var value]) => sql.Write($"CAST(sign({value}) AS integer)"),
        (Round, [var value, LiteralNode digits, LiteralNode mode]) => WriteRound(sql, value, digits.Value, (MidpointRounding)mode.Value),
        (Sqrt, [var value]) => sql.Write($"sqrt({value})"),
        (Pow, [var value, var power]) => sql.Write($"power({value}, {power})"),
        (Exp, [var value]) => sql.Write($"exp({value})"),
        (Log, [var value]) => sql.Write($"ln({value})"),
        (Log10, [var value]) => sql.Write($"log10({value})"),
        (Narrow or Parse or Format, [var value]) => sql.Write($"CAST({value} AS {PostgresTypes.Name(call.Type):sql})"),
        (Substring, [var text, var start, var length]) => sql.Write($"substr({text}, {start} + 1, {length})"),
        (IndexOf, [var text, var part]) => sql.Write($"(strpos({text}, {part}) - 1)"),
        (SqlFunction.TimePart, [var time, LiteralNode part]) =>
            WriteClock(sql.Write($"CAST(floor(extract({Field((Infrastructure.TimePart)part.Value):sql} FROM "), time)
                .Append(")) AS integer)"),
        (TimeStart, [var time, LiteralNode unit]) =>
            WriteTime(
                sql,
                call.Type,
                () => WriteClock(sql.Write($"date_trunc('{((TimeUnit)unit.Value).ToString().ToLowerInvariant():sql}', "), time)
                    .Append(")")),
        (AddMonths, [var time, var months]) =>
            WriteTime(sql, call.Type, () => WriteClock(sql, time).Write($" + make_interval(months => {months})")),
        (AddDuration, [var time, var span]) => WriteTime(sql, call.Type, () => WriteClock(sql, time).Write($" + {span}")),
        (Duration, [var count, var microseconds]) => sql.Write($"({count} * {microseconds} * interval '1 microsecond')"),
        (TimeDifference, [var later, var earlier]) => WriteClock(WriteClock(sql.Append("("), later).Append(" - "), earlier).Append(")"),
        (TotalSeconds, [var span]) => sql.Write($"CAST(extract(epoch FROM {span}) AS double precision)"),
        _ => null,
    };

    // The server's round takes a numeric's halves away from zero, and a double's to the even neighbour.
    private static SqlWriter WriteRound(SqlWriter sql, SqlNode value, long digits, MidpointRounding mode) => (mode, value.Type == StoreType.Decimal) switch
    {
        (MidpointRounding.ToEven, true) =>
            sql.Write($"CASE WHEN abs({value} - trunc({value}, {digits})) = 5e-{digits + 1} THEN 2 * round({value} * 0.5, {digits}) ELSE round({value}, {digits}) END"),
        (MidpointRounding.AwayFromZero, true) => sql.Write($"round({value}, {digits})"),
        (MidpointRounding.AwayFromZero, false) =>
            sql.Write($"(trunc({value} * 1e{digits} + 0.49999999999999994 * sign({value})) / 1e{digits})"),
        (_, var isDecimal) when digits > 0 && isDecimal => sql.Write($"({Whole(mode):sql}({value} * 1e{digits}) * 1e-{digits})"),
        _ when digits > 0 => sql.Write($"({Whole(mode):sql}({value} * 1e{digits}) / 1e{digits})"),
        _ => sql.Write($"{Whole(mode):sql}({value})"),
    };

    private static string Whole(MidpointRounding mode) => mode switch
    {
        MidpointRounding.ToZero => "trunc",
        MidpointRounding.ToNegativeInfinity => "floor",
        MidpointRounding.ToPositiveInfinity => "ceil",
        _ => "round",
    };

    private static string Field(Infrastructure.TimePart part) => part switch
    {
        Infrastructure.TimePart.DayOfWeek => "dow",
        Infrastructure.TimePart.DayOfYear => "doy",
        _ => part.ToString().ToLowerInvariant(),
    };

    /// <summary>Writes a time as a clock in UTC shows it, so that the session's zone plays no part.</summary>
    private static SqlWriter WriteClock(SqlWriter sql, SqlNode time) => time.Type switch
    {
        StoreType.DateTime or StoreType.DateTimeOffset => sql.Write($"({time} AT TIME ZONE 'UTC')"),
        StoreType.DateOnly => sql.Write($"CAST({time} AS timestamp)"),
        _ => sql.Write($"{time}"),
    };

    private static SqlWriter WriteTime(SqlWriter sql, StoreType type, Action writeClock)
    {
        sql.Append(type == StoreType.DateOnly ? "CAST((" : "((");
        writeClock();
        return sql.Append(
            type switch { StoreType.DateOnly => ") AS date)", StoreType.ZonelessDateTime => "))", _ => ") AT TIME ZONE 'UTC')" });
    }
}
