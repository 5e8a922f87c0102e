using NpgsqlTypes;

namespace Keelson.Postgres;

/// <summary>Turns stored ranges into Npgsql's, and back.</summary>
internal static class RangeValues
{
    public static NpgsqlRange<T> Unwrap<T>(SqlValue range, Func<SqlValue, T> bound)
        where T : struct => range.Bounds is var (lower, upper, includesLower, includesUpper)
            ? new(
                lower.IsNull ? default : bound(lower), includesLower, lower.IsNull,
                upper.IsNull ? default : bound(upper), includesUpper, upper.IsNull)
            : NpgsqlRange<T>.Empty;

    public static SqlValue Wrap(StoreType type, object value) => SqlValue.Range(type, value switch
    {
        NpgsqlRange<int> range => Bounds(type.Item(), range),
        NpgsqlRange<long> range => Bounds(type.Item(), range),
        NpgsqlRange<decimal> range => Bounds(type.Item(), range),
        NpgsqlRange<DateOnly> range => Bounds(type.Item(), range),
        NpgsqlRange<DateTime> range => Bounds(type.Item(), range),
        _ => throw new InvalidCastException(),
    });

    private static RangeBounds? Bounds<T>(StoreType type, NpgsqlRange<T> range) => range.IsEmpty ? null : new(
        range.LowerBoundInfinite ? SqlValue.Null(type) : LooseValue.As(type, range.LowerBound),
        range.UpperBoundInfinite ? SqlValue.Null(type) : LooseValue.As(type, range.UpperBound),
        range.LowerBoundIsInclusive,
        range.UpperBoundIsInclusive);
}
