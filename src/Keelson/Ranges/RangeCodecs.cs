namespace Keelson.Infrastructure;

/// <summary>Builds the codec of a range from that of its bounds.</summary>
public static class RangeCodecs
{
    /// <summary>Stores a range.</summary>
    public static Codec<ValueRange<T>> Of<T>(Codec<T> bound)
        where T : struct, IComparable<T>
    {
        var (type, bounds) = (bound.Type.RangeOf(), bound.Nullable());
        return new(type, $"ValueRange<{bound.Name}>", Encode, Decode) { Item = bound, Encoding = "a range" };

        SqlValue Encode(ValueRange<T> range) => SqlValue.Range(type, range.IsEmpty
            ? null
            : new(bounds.Encode(range.Lower), bounds.Encode(range.Upper), range.IncludesLower, range.IncludesUpper));

        ValueRange<T> Decode(SqlValue range) => range.Bounds is var (lower, upper, includesLower, includesUpper)
            ? new(bounds.Decode(lower), bounds.Decode(upper), includesLower, includesUpper)
            : default;
    }
}

/// <summary>The stored bounds of a range that is not empty.</summary>
/// <param name="Lower">The lower bound, or a null if there is none.</param>
/// <param name="Upper">The upper bound, or a null if there is none.</param>
/// <param name="IncludesLower">Whether the lower bound is in the range.</param>
/// <param name="IncludesUpper">Whether the upper bound is in the range.</param>
public sealed record RangeBounds(SqlValue Lower, SqlValue Upper, bool IncludesLower, bool IncludesUpper);
