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

    /// <summary>JSON.</summary>
    Json,

    /// <summary>An array of <see cref="Int16"/>.</summary>
    Int16Array = StoreTypes.Arrays + Int16,

    /// <summary>An array of <see cref="Int32"/>.</summary>
    Int32Array = StoreTypes.Arrays + Int32,

    /// <summary>An array of <see cref="Int64"/>.</summary>
    Int64Array = StoreTypes.Arrays + Int64,

    /// <summary>An array of <see cref="Decimal"/>.</summary>
    DecimalArray = StoreTypes.Arrays + Decimal,

    /// <summary>An array of <see cref="Single"/>.</summary>
    SingleArray = StoreTypes.Arrays + Single,

    /// <summary>An array of <see cref="Double"/>.</summary>
    DoubleArray = StoreTypes.Arrays + Double,

    /// <summary>An array of <see cref="Boolean"/>.</summary>
    BooleanArray = StoreTypes.Arrays + Boolean,

    /// <summary>An array of <see cref="Text"/>.</summary>
    TextArray = StoreTypes.Arrays + Text,

    /// <summary>An array of <see cref="Bytes"/>.</summary>
    BytesArray = StoreTypes.Arrays + Bytes,

    /// <summary>An array of <see cref="Guid"/>.</summary>
    GuidArray = StoreTypes.Arrays + Guid,

    /// <summary>An array of <see cref="DateTime"/>.</summary>
    DateTimeArray = StoreTypes.Arrays + DateTime,

    /// <summary>An array of <see cref="DateTimeOffset"/>.</summary>
    DateTimeOffsetArray = StoreTypes.Arrays + DateTimeOffset,

    /// <summary>An array of <see cref="ZonelessDateTime"/>.</summary>
    ZonelessDateTimeArray = StoreTypes.Arrays + ZonelessDateTime,

    /// <summary>An array of <see cref="DateOnly"/>.</summary>
    DateOnlyArray = StoreTypes.Arrays + DateOnly,

    /// <summary>An array of <see cref="TimeOnly"/>.</summary>
    TimeOnlyArray = StoreTypes.Arrays + TimeOnly,

    /// <summary>An array of <see cref="TimeSpan"/>.</summary>
    TimeSpanArray = StoreTypes.Arrays + TimeSpan,

    /// <summary>A range of <see cref="Int32"/>.</summary>
    Int32Range = StoreTypes.Ranges + Int32,

    /// <summary>A range of <see cref="Int64"/>.</summary>
    Int64Range = StoreTypes.Ranges + Int64,

    /// <summary>A range of <see cref="Decimal"/>.</summary>
    DecimalRange = StoreTypes.Ranges + Decimal,

    /// <summary>A range of <see cref="DateTime"/>.</summary>
    DateTimeRange = StoreTypes.Ranges + DateTime,

    /// <summary>A range of <see cref="DateTimeOffset"/>.</summary>
    DateTimeOffsetRange = StoreTypes.Ranges + DateTimeOffset,

    /// <summary>A range of <see cref="ZonelessDateTime"/>.</summary>
    ZonelessDateTimeRange = StoreTypes.Ranges + ZonelessDateTime,

    /// <summary>A range of <see cref="DateOnly"/>.</summary>
    DateOnlyRange = StoreTypes.Ranges + DateOnly,
}

/// <summary>Families of <see cref="StoreType"/>.</summary>
public static class StoreTypes
{
    internal const byte Arrays = 32;
    internal const byte Ranges = 64;

    /// <summary>Whether it is an integer.</summary>
    public static bool IsInteger(this StoreType type) => type <= StoreType.Int64;

    /// <summary>Whether it is a number.</summary>
    public static bool IsNumber(this StoreType type) => type <= StoreType.Double;

    /// <summary>Whether it is a date with a time.</summary>
    public static bool IsDateTime(this StoreType type) => type is >= StoreType.DateTime and <= StoreType.ZonelessDateTime;

    /// <summary>Whether it is an array.</summary>
    public static bool IsArray(this StoreType type) => ((int)type & Arrays) != 0;

    /// <summary>Whether it is a range.</summary>
    public static bool IsRange(this StoreType type) => ((int)type & Ranges) != 0;

    /// <summary>The kind of an array's items or a range's bounds; any other kind is its own.</summary>
    public static StoreType Item(this StoreType type) => (StoreType)((int)type % Arrays);

    internal static StoreType ArrayOf(this StoreType item) => item + Arrays;

    internal static StoreType RangeOf(this StoreType bound) => bound + Ranges;
}
