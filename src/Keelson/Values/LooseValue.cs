using System.Globalization;
using System.Numerics;

namespace Keelson.Infrastructure;

/// <summary>
/// The one rule for reading a value that the database holds as another type than the one asked for: it is converted when
/// nothing is lost, and refused otherwise. Drivers fall back on it when their fast path does not apply.
/// </summary>
public static class LooseValue
{
    private static readonly string[] DateTimeFormats =
    [
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mmK", "yyyy-MM-ddTHH:mmK", "yyyy-MM-dd",
    ];

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>Converts a value as a driver gives it, or throws as the getters of <see cref="IRow"/> do.</summary>
    public static SqlValue As(StoreType type, object? value) => (type, value) switch
    {
        (StoreType.Int16 or StoreType.Int32 or StoreType.Int64, _) => SqlValue.Integer(type, ToInt64(value)),
        (StoreType.Decimal, _) => SqlValue.Of(ToDecimal(value)),
        (StoreType.Single, _) => SqlValue.Of(ToSingle(ToDouble(value))),
        (StoreType.Double, _) => SqlValue.Of(ToDouble(value)),
        (StoreType.Boolean, bool truth) => SqlValue.Of(truth),
        (StoreType.Boolean, _) => SqlValue.Of(ToInt64(value) switch { 0 => false, 1 => true, _ => throw new OverflowException() }),
        (StoreType.Text, string text) => SqlValue.Of(text),
        (StoreType.Text, char letter) => SqlValue.Of(letter.ToString()),
        (StoreType.Bytes, byte[] bytes) => SqlValue.Of(bytes),
        (StoreType.Guid, Guid guid) => SqlValue.Of(guid),
        (StoreType.Guid, string text) => SqlValue.Of(Guid.Parse(text)),
        (StoreType.Guid, byte[] { Length: 16 } bytes) => SqlValue.Of(new Guid(bytes)),
        (StoreType.DateOnly, _) => SqlValue.Of(ToDateOnly(ToDateTime(value))),
        (StoreType.TimeOnly, TimeOnly time) => SqlValue.Of(time),
        (StoreType.TimeOnly, string text) => SqlValue.Of(TimeOnly.ParseExact(text, ["HH:mm:ss.FFFFFFF", "HH:mm"], Invariant)),
        (StoreType.TimeSpan, TimeSpan duration) => SqlValue.Of(duration),
        (StoreType.TimeSpan, string text) when text.Contains(':') => SqlValue.Of(TimeSpan.Parse(text, Invariant)),
        (StoreType.TimeSpan, _) => SqlValue.Of(new TimeSpan(ToInt64(value))),
        _ when type.IsDateTime() => SqlValue.Time(type, ToDateTime(value).Ticks),
        (StoreType.Json, string json) => Json(json),
        _ when type.IsArray() => LooseArray.As(type, value),
        _ => throw new InvalidCastException(),
    };

    internal static T Whole<T>(decimal value)
        where T : IBinaryInteger<T> => decimal.IsInteger(value) ? T.CreateChecked(value) : throw new OverflowException();

    private static SqlValue Json(string json)
    {
        LooseArray.Parse(json).Dispose();
        return SqlValue.Json(json);
    }

    private static long ToInt64(object? value) => value switch
    {
        long number => number,
        double number => double.IsInteger(number) ? checked((long)number) : throw new OverflowException(),
        float number => ToInt64((double)number),
        _ => Whole<long>(ToDecimal(value)),
    };

    private static decimal ToDecimal(object? value) => value switch
    {
        decimal or long or int or short or byte or sbyte or ushort or uint or ulong => Convert.ToDecimal(value, Invariant),

        // By its shortest text: a cast would keep only 15 digits.
        double or float => ToDecimal(Convert.ToString(value, Invariant)),
        string text => decimal.Parse(text, NumberStyles.Float, Invariant),
        _ => throw new InvalidCastException(),
    };

    private static double ToDouble(object? value) => value switch
    {
        double number => number,
        float number => number,
        string text => double.Parse(text, NumberStyles.Float, Invariant),
        _ => (double)ToDecimal(value),
    };

    private static float ToSingle(double value) =>
        double.IsFinite(value) && !float.IsFinite((float)value) ? throw new OverflowException() : (float)value;

    private static DateTime ToDateTime(object? value) => value switch
    {
        DateTime time => time,
        DateTimeOffset time => time.UtcDateTime,
        DateOnly date => date.ToDateTime(TimeOnly.MinValue),
        string text => DateTimeOffset.ParseExact(text, DateTimeFormats, Invariant, DateTimeStyles.AssumeUniversal).UtcDateTime,
        _ => throw new InvalidCastException(),
    };

    private static DateOnly ToDateOnly(DateTime value) =>
        value.TimeOfDay == TimeSpan.Zero ? DateOnly.FromDateTime(value) : throw new OverflowException();
}
