using static Keelson.Comparing;

namespace Keelson.Infrastructure;

/// <summary>
/// A number that a date or time has, as <see cref="SqlFunction.TimePart"/> takes it. Each is its namesake in <see cref="DateTime"/>.
/// </summary>
public enum TimePart
{
    /// <summary>The year.</summary>
    Year,

    /// <summary>The month, from 1.</summary>
    Month,

    /// <summary>The day of the month, from 1.</summary>
    Day,

    /// <summary>The hour.</summary>
    Hour,

    /// <summary>The minute.</summary>
    Minute,

    /// <summary>The whole second.</summary>
    Second,

    /// <summary>The day of the week, from 0 for Sunday.</summary>
    DayOfWeek,

    /// <summary>The day of the year, from 1.</summary>
    DayOfYear,
}

/// <summary>Builds the functions of dates and times. An instant is taken in UTC.</summary>
internal static class Times
{
    public static Expr<int> Part(Expr time, TimePart part) =>
        new(CallNode.Of(SqlFunction.TimePart, StoreType.Int32, Plain(time), new LiteralNode((int)part)), Codecs.Int32);

    public static Expr<T> StartOf<T>(Expr<T> time, TimeUnit unit) => Enum.IsDefined(unit)
        ? Moved(SqlFunction.TimeStart, time, new LiteralNode((int)unit))
        : throw new ArgumentOutOfRangeException(nameof(unit));

    public static Expr<T> AddMonths<T>(Expr<T> time, Expr<int> months) =>
        Moved(SqlFunction.AddMonths, time, Arithmetic.As(StoreType.Int32, Plain(months)));

    public static Expr<T> Add<T>(Expr<T> time, Expr<TimeSpan> span) => Moved(SqlFunction.AddDuration, time, Plain(span));

    /// <summary>So many times a duration.</summary>
    public static Expr<TimeSpan> Span(Expr count, long unitTicks) => new(
        CallNode.Of(
            SqlFunction.Duration,
            StoreType.TimeSpan,
            Arithmetic.As(StoreType.Double, Plain(count)),
            new LiteralNode(unitTicks / TimeSpan.TicksPerMicrosecond)),
        Codecs.TimeSpan);

    public static Expr<T> Subtract<T>(Expr<T> time, Expr<TimeSpan> span) =>
        Moved(SqlFunction.AddDuration, time, CallNode.Of(SqlFunction.Multiply, StoreType.TimeSpan, Plain(span), new LiteralNode(-1)));

    public static Expr<TimeSpan> Between(Expr later, Expr earlier) =>
        new(CallNode.Of(SqlFunction.TimeDifference, StoreType.TimeSpan, Plain(later), Plain(earlier)), Codecs.TimeSpan);

    public static Expr<double> Total(Expr span, double unitSeconds) =>
        new Expr<double>(CallNode.Of(SqlFunction.TotalSeconds, StoreType.Double, Plain(span)), Codecs.Double) / unitSeconds;

    public static Expr<DateOnly> Date(Expr time) =>
        new(CallNode.Of(SqlFunction.TimeStart, StoreType.DateOnly, Plain(time), new LiteralNode((int)TimeUnit.Day)), Codecs.DateOnly);

    private static Expr<T> Moved<T>(SqlFunction function, Expr<T> time, SqlNode by) =>
        new(CallNode.Of(function, time.Node.Type, Plain(time), by), time.Codec);
}
