using System.Numerics;

namespace Keelson.Infrastructure;

/// <summary>The codecs of the built-in types, and the one that each type has by default.</summary>
public static class Codecs
{
    /// <summary>Stores a <see cref="bool"/>.</summary>
    public static Codec<bool> Boolean => field ??= new(StoreType.Boolean, "bool", SqlValue.Of, v => v.Boolean);

    /// <summary>Stores an <see cref="sbyte"/>.</summary>
    public static Codec<sbyte> SByte => field ??= Integer<sbyte>(StoreType.Int16, "sbyte");

    /// <summary>Stores a <see cref="byte"/>.</summary>
    public static Codec<byte> Byte => field ??= Integer<byte>(StoreType.Int16, "byte");

    /// <summary>Stores a <see cref="short"/>.</summary>
    public static Codec<short> Int16 => field ??= Integer<short>(StoreType.Int16, "short");

    /// <summary>Stores a <see cref="ushort"/>.</summary>
    public static Codec<ushort> UInt16 => field ??= Integer<ushort>(StoreType.Int32, "ushort");

    /// <summary>Stores an <see cref="int"/>.</summary>
    public static Codec<int> Int32 => field ??= Integer<int>(StoreType.Int32, "int");

    /// <summary>Stores a <see cref="uint"/>.</summary>
    public static Codec<uint> UInt32 => field ??= Integer<uint>(StoreType.Int64, "uint");

    /// <summary>Stores a <see cref="long"/>.</summary>
    public static Codec<long> Int64 => field ??= Integer<long>(StoreType.Int64, "long");

    /// <summary>Stores a <see cref="ulong"/>, as a decimal since no portable integer holds it.</summary>
    public static Codec<ulong> UInt64 =>
        field ??= new(StoreType.Decimal, "ulong", v => SqlValue.Of((decimal)v), v => LooseValue.Whole<ulong>(v.Decimal)) { IsWhole = true };

    /// <summary>Stores a <see cref="float"/>.</summary>
    public static Codec<float> Single => field ??= new(StoreType.Single, "float", SqlValue.Of, v => (float)v.Double);

    /// <summary>Stores a <see cref="double"/>.</summary>
    public static Codec<double> Double => field ??= new(StoreType.Double, "double", SqlValue.Of, v => v.Double);

    /// <summary>Stores a <see cref="decimal"/>.</summary>
    public static Codec<decimal> Decimal => field ??= new(StoreType.Decimal, "decimal", SqlValue.Of, v => v.Decimal);

    /// <summary>Stores a <see cref="string"/>.</summary>
    public static Codec<string> String => field ??= new(StoreType.Text, "string", SqlValue.Of, v => v.Text);

    /// <summary>Stores a <see cref="string"/> in a column of a declared SQL type, such as <c>jsonb</c>, which the engine parses.</summary>
    public static Codec<string> UntypedString => field ??= new(StoreType.Text, "string", SqlValue.Of, v => v.Text) { IsUntyped = true };

    /// <summary>Stores a <see cref="char"/>.</summary>
    public static Codec<char> Char =>
        field ??= new(StoreType.Text, "char", v => SqlValue.Of(v.ToString()), v => char.Parse(v.Text)) { Encoding = "a character" };

    /// <summary>Stores an array of bytes.</summary>
    public static Codec<byte[]> Bytes => field ??= new(StoreType.Bytes, "byte[]", SqlValue.Of, v => v.Bytes);

    /// <summary>Stores a <see cref="System.Guid"/>.</summary>
    public static Codec<Guid> Guid => field ??= new(StoreType.Guid, "Guid", SqlValue.Of, v => v.Guid);

    /// <summary>Stores a <see cref="System.DateTime"/> as UTC.</summary>
    public static Codec<DateTime> DateTime => field ??= new(StoreType.DateTime, "DateTime", SqlValue.Of, v => v.DateTime);

    /// <summary>Stores a <see cref="System.DateTime"/> unshifted.</summary>
    public static Codec<DateTime> ZonelessDateTime =>
        field ??= new(StoreType.ZonelessDateTime, "DateTime", v => SqlValue.Time(StoreType.ZonelessDateTime, v.Ticks), v => v.DateTime);

    /// <summary>Stores the instant of a <see cref="System.DateTimeOffset"/>.</summary>
    public static Codec<DateTimeOffset> DateTimeOffset =>
        field ??= new(StoreType.DateTimeOffset, "DateTimeOffset", SqlValue.Of, v => new(v.DateTime));

    /// <summary>Stores a <see cref="System.DateOnly"/>.</summary>
    public static Codec<DateOnly> DateOnly => field ??= new(StoreType.DateOnly, "DateOnly", SqlValue.Of, v => v.DateOnly);

    /// <summary>Stores a <see cref="System.TimeOnly"/>.</summary>
    public static Codec<TimeOnly> TimeOnly => field ??= new(StoreType.TimeOnly, "TimeOnly", SqlValue.Of, v => v.TimeOnly);

    /// <summary>Stores a <see cref="System.TimeSpan"/>.</summary>
    public static Codec<TimeSpan> TimeSpan => field ??= new(StoreType.TimeSpan, "TimeSpan", SqlValue.Of, v => v.TimeSpan);

    /// <summary>The codec that a type has where no column says otherwise.</summary>
    public static Codec<T> For<T>() => DefaultCodec<T>.Value;

    /// <summary>Makes a codec the default for a reference type, for values that no column vouches for, as in hand-written SQL.</summary>
    public static void Register<T>(Codec<T> codec)
        where T : class => DefaultCodec<T>.Offer(codec);

    /// <summary>Makes a codec the default for a value type and its nullable form.</summary>
    public static void RegisterValueType<T>(Codec<T> codec)
        where T : struct
    {
        DefaultCodec<T>.Offer(codec);
        DefaultCodec<T?>.Offer(codec.Nullable());
    }

    internal static void RegisterBuiltIn()
    {
        Register(String);
        Register(Bytes);
        RegisterValueType(Boolean);
        RegisterValueType(SByte);
        RegisterValueType(Byte);
        RegisterValueType(Int16);
        RegisterValueType(UInt16);
        RegisterValueType(Int32);
        RegisterValueType(UInt32);
        RegisterValueType(Int64);
        RegisterValueType(UInt64);
        RegisterValueType(Single);
        RegisterValueType(Double);
        RegisterValueType(Decimal);
        RegisterValueType(Char);
        RegisterValueType(Guid);
        RegisterValueType(DateTime);
        RegisterValueType(DateTimeOffset);
        RegisterValueType(DateOnly);
        RegisterValueType(TimeOnly);
        RegisterValueType(TimeSpan);
    }

    private static Codec<T> Integer<T>(StoreType type, string name)
        where T : IBinaryInteger<T>, IMinMaxValue<T> =>
        new(type, name, v => SqlValue.Integer(type, long.CreateTruncating(v)), v => T.CreateChecked(v.Int64))
        {
            IsWhole = true,
            Range = (long.CreateTruncating(T.MinValue), long.CreateTruncating(T.MaxValue)),
        };
}
