namespace Keelson;

/// <summary>
/// The values between two bounds; the default is empty. A range of integers or dates is kept with its lower bound included and its
/// upper one left out, as the database keeps it, so ranges that hold the same values are equal.
/// </summary>
/// <typeparam name="T">An int, long, decimal, DateOnly, DateTime or DateTimeOffset.</typeparam>
public readonly record struct ValueRange<T>
    where T : struct, IComparable<T>
{
    private readonly bool _hasValues;

    /// <summary>Makes a range. A null bound leaves its side unbounded.</summary>
    public ValueRange(T? lower, T? upper, bool includesLower = true, bool includesUpper = false)
    {
        if (Compare(lower, upper) > 0)
        {
            throw new ArgumentException("A range's lower bound cannot be above its upper bound. Swap them.", nameof(lower));
        }

        if (Compare(lower, upper) == 0 && !(includesLower && includesUpper))
        {
            return;
        }

        if (!includesLower && Next(lower) is { } first)
        {
            (lower, includesLower) = (first, true);
        }

        if (includesUpper && Next(upper) is { } beyond)
        {
            (upper, includesUpper) = (beyond, false);
        }

        if (Compare(lower, upper) < 0 || includesUpper)
        {
            (Lower, Upper, _hasValues) = (lower, upper, true);
            (IncludesLower, IncludesUpper) = (includesLower && lower is not null, includesUpper && upper is not null);
        }
    }

    /// <summary>The lower bound; null if there is none, or the range is empty.</summary>
    public T? Lower { get; }

    /// <summary>The upper bound; null if there is none, or the range is empty.</summary>
    public T? Upper { get; }

    /// <summary>Whether the lower bound is in the range.</summary>
    public bool IncludesLower { get; }

    /// <summary>Whether the upper bound is in the range.</summary>
    public bool IncludesUpper { get; }

    /// <summary>Whether it holds no value.</summary>
    public bool IsEmpty => !_hasValues;

    /// <summary>Whether it holds a value.</summary>
    public bool Contains(T value) =>
        _hasValues && Compare(Lower, value) < (IncludesLower ? 1 : 0) && Compare(value, Upper) < (IncludesUpper ? 1 : 0);

    /// <summary>The range as <c>[1,5)</c>, or <c>empty</c>.</summary>
    public override string ToString() =>
        IsEmpty ? "empty" : FormattableString.Invariant($"{(IncludesLower ? '[' : '(')}{Lower},{Upper}{(IncludesUpper ? ']' : ')')}");

    private static int Compare(T? lower, T? upper) => lower is { } low && upper is { } high ? low.CompareTo(high) : -1;

    private static T? Next(T? bound) => bound switch
    {
        int.MaxValue or long.MaxValue => throw NoNext(),
        int number => (T)(object)(number + 1),
        long number => (T)(object)(number + 1),
        DateOnly date => date == DateOnly.MaxValue ? throw NoNext() : (T)(object)date.AddDays(1),
        _ => null,
    };

    private static OverflowException NoNext() =>
        new($"This range would need a bound after the greatest {typeof(T).Name}. Leave that side unbounded.");
}
