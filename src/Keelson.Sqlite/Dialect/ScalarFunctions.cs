using SQLitePCL;
using static Keelson.Infrastructure.SqlFunction;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>
/// Math, casts and the calendar. SQLite's own give null or zero for bad input, round halves up and keep only milliseconds, so .NET computes
/// them.
/// </summary>
internal static class ScalarFunctions
{
    /// <returns>Null if the call is not one of these.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (Abs, [var value]) when call.Type == StoreType.Decimal => sql.Write($"ltrim({value}, '-')"),
        (Sign, [var value]) => sql.Write($"sign(CAST({value} AS REAL))"),
        (Round, _) =>
            sql.Append(call.Type == StoreType.Decimal ? "keelson_decimal_round(" : "keelson_round(").Join(call.Arguments).Append(")"),
        (Sqrt or Pow or Exp or Log or Log10, _) =>
            sql.Write($"keelson_{call.Function.ToString().ToLowerInvariant():sql}(").Join(call.Arguments).Append(")"),
        (Narrow or Parse, [var value]) when call.Type.IsInteger() => sql.Write($"keelson_integer({value}, {(int)call.Type})"),
        (Narrow, [{ Type: StoreType.Single or StoreType.Double } value]) when call.Type == StoreType.Decimal =>
            sql.Write($"keelson_decimal_of_real({value})"),
        (Narrow or Parse, [var value]) when call.Type == StoreType.Decimal => sql.Write($"keelson_decimal({value})"),
        (Narrow or Parse, [var value]) => sql.Write($"keelson_real({value}, {(int)call.Type})"),
        (Format, [var value]) => sql.Write($"CAST({value} AS TEXT)"),
        (Substring, [var text, var start, var length]) => sql.Write($"substr({text}, {start} + 1, {length})"),
        (IndexOf, [var text, var part]) => sql.Write($"(instr({text}, {part}) - 1)"),
        (SqlFunction.TimePart, [var time, var part]) => sql.Write($"keelson_time_part({time}, {part})"),
        (TimeStart, [var time, var unit]) => sql.Write($"keelson_time_start({time}, {unit}, {(int)call.Type})"),
        (AddMonths, [var time, var months]) => sql.Write($"keelson_add_months({time}, {months}, {(int)call.Type})"),
        (AddDuration, [var time, var ticks]) => sql.Write($"keelson_add_ticks({time}, {ticks}, {(int)call.Type})"),
        (Duration, [var count, var microseconds]) => sql.Write($"(CAST(round({count} * {microseconds}) AS INTEGER) * 10)"),
        (TimeDifference, [var later, var earlier]) => sql.Write($"(keelson_ticks({later}) - keelson_ticks({earlier}))"),
        (TotalSeconds, [var span]) => sql.Write($"({span} / 1e7)"),
        _ => null,
    };

    public static void Install(sqlite3 handle)
    {
        AddReal(handle, "round", 3,
            args => Math.Round(Real(args[0]), sqlite3_value_int(args[1]), (MidpointRounding)sqlite3_value_int(args[2])));
        AddReal(handle, "sqrt", 1, args => Math.Sqrt(Real(args[0])));
        AddReal(handle, "pow", 2, args => Math.Pow(Real(args[0]), Real(args[1])));
        AddReal(handle, "exp", 1, args => Math.Exp(Real(args[0])));
        AddReal(handle, "log", 1, args => Math.Log(Real(args[0])));
        AddReal(handle, "log10", 1, args => Math.Log10(Real(args[0])));
        AddReal(handle, "real", 2, args => As(args[0], TypeIn(args[1])).Double);
        AddInteger(handle, "integer", 2, args => As(args[0], TypeIn(args[1])).Int64);
        AddInteger(handle, "ticks", 1, args => Time(args[0]).Ticks);
        AddInteger(handle, "time_part", 2, args => Part(Time(args[0]), (Infrastructure.TimePart)sqlite3_value_int(args[1])));
        AddTime(handle, "time_start", (time, unit) => Start(time, (TimeUnit)unit));
        AddTime(handle, "add_months", (time, months) => time.AddMonths(checked((int)months)));
        AddTime(handle, "add_ticks", (time, ticks) => time.AddTicks(ticks));
    }

    private static int Part(DateTime time, Infrastructure.TimePart part) => part switch
    {
        Infrastructure.TimePart.Year => time.Year,
        Infrastructure.TimePart.Month => time.Month,
        Infrastructure.TimePart.Day => time.Day,
        Infrastructure.TimePart.Hour => time.Hour,
        Infrastructure.TimePart.Minute => time.Minute,
        Infrastructure.TimePart.Second => time.Second,
        Infrastructure.TimePart.DayOfWeek => (int)time.DayOfWeek,
        _ => time.DayOfYear,
    };

    private static DateTime Start(DateTime time, TimeUnit unit) => unit switch
    {
        TimeUnit.Year => time.Date.AddDays(1 - time.DayOfYear),
        TimeUnit.Month => time.Date.AddDays(1 - time.Day),
        TimeUnit.Week => time.Date.AddDays(-(((int)time.DayOfWeek + 6) % 7)),
        TimeUnit.Day => time.Date,
        TimeUnit.Hour => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerHour)),
        TimeUnit.Minute => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerMinute)),
        _ => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond)),
    };

    private static double Real(sqlite3_value value) => sqlite3_value_double(value);

    private static StoreType TypeIn(sqlite3_value value) => (StoreType)sqlite3_value_int(value);

    private static DateTime Time(sqlite3_value value) => As(value, StoreType.DateTime).DateTime;

    private static SqlValue As(sqlite3_value value, StoreType type) => LooseValue.As(type, sqlite3_value_type(value) switch
    {
        SQLITE_INTEGER => (object)sqlite3_value_int64(value),
        SQLITE_FLOAT => Real(value),
        _ => SqliteFunctions.Text(value),
    });

    private static void AddReal(sqlite3 handle, string name, int arity, Func<sqlite3_value[], double> compute) => SqliteFunctions.Add(
        handle, name, arity,
        (context, args) => sqlite3_result_double(
            context, compute(args) is var result && double.IsFinite(result) ? result : throw new OverflowException()));

    private static void AddInteger(sqlite3 handle, string name, int arity, Func<sqlite3_value[], long> compute) =>
        SqliteFunctions.Add(handle, name, arity, (context, args) => sqlite3_result_int64(context, compute(args)));

    private static void AddTime(sqlite3 handle, string name, Func<DateTime, long, DateTime> compute) =>
        SqliteFunctions.Add(handle, name, 3, (context, args) => sqlite3_result_text(
            context, SqliteText.Format(LooseValue.As(TypeIn(args[2]), compute(Time(args[0]), sqlite3_value_int64(args[1]))))));
}
