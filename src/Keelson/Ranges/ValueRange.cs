namespace Keelson;

/// <summary>Makes ranges. A null bound leaves its side unbounded.</summary>
public static class ValueRange
{
    /// <summary>From one value up to another, which is left out.</summary>
    public static ValueRange<T> ClosedOpen<T>(T lower, T upper)
        where T : struct, IComparable<T> => new(lower, upper);

    /// <summary>From one value to another, both included.</summary>
    public static ValueRange<T> Closed<T>(T lower, T upper)
        where T : struct, IComparable<T> => new(lower, upper, includesUpper: true);

    /// <summary>Between two values, both left out.</summary>
    public static ValueRange<T> Open<T>(T lower, T upper)
        where T : struct, IComparable<T> => new(lower, upper, includesLower: false);

    /// <summary>A value and all above it.</summary>
    public static ValueRange<T> AtLeast<T>(T lower)
        where T : struct, IComparable<T> => new(lower, null);

    /// <summary>All below a value.</summary>
    public static ValueRange<T> Below<T>(T upper)
        where T : struct, IComparable<T> => new(null, upper);

    /// <summary>Every value.</summary>
    public static ValueRange<T> Unbounded<T>()
        where T : struct, IComparable<T> => new(null, null);

    /// <summary>No value.</summary>
    public static ValueRange<T> Empty<T>()
        where T : struct, IComparable<T> => default;
}
