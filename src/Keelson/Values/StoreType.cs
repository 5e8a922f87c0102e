namespace Keelson.Infrastructure;

/// <summary>The kinds of value that every engine stores. Numbers come first, from narrow to wide.</summary>
public enum StoreType : byte
{
    /// <summary>A 16-bit integer.</summary>
    Int16,

    /// <summary>A 32-bit integer.</summary>
    Int32,

    /// <summary>A 64-bit integer.</summary>
    Int64,

    /// <summary>An exact decimal.</summary>
    Decimal,

    /// <summary>A 32-bit floating-point number.</summary>
    Single,

    /// <summary>A 64-bit floating-point number.</summary>
    Double,

    /// <summary>A truth value.</summary>
    Boolean,

    /// <summary>Text.</summary>
    Text,

    /// <summary>Bytes.</summary>
    Bytes,

    /// <summary>A <see cref="System.Guid"/>.</summary>
    Guid,

    /// <summary>An instant, in UTC.</summary>
    DateTime,

    /// <summary>An instant, in UTC, on engines that spell it with its offset.</summary>
    DateTimeOffset,

    /// <summary>A date and time with no zone.</summary>
    ZonelessDateTime,

    /// <summary>A date.</summary>
    DateOnly,

    /// <summary>A time of day.</summary>
    TimeOnly,

    /// <summary>A duration.</summary>
    TimeSpan,
}

/// <summary>Families of <see cref="StoreType"/>.</summary>
public static class StoreTypes
{
    /// <summary>Whether it is an integer.</summary>
    public static bool IsInteger(this StoreType type) => type <= StoreType.Int64;

    /// <summary>Whether it is a number.</summary>
    public static bool IsNumber(this StoreType type) => type <= StoreType.Double;

    /// <summary>Whether it is a date with a time.</summary>
    public static bool IsDateTime(this StoreType type) => type is >= StoreType.DateTime and <= StoreType.ZonelessDateTime;
}
