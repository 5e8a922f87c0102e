using System.Runtime.CompilerServices;

namespace Keelson.Infrastructure;

/// <summary>A value on its way to or from the database, unboxed. Times are cut to microseconds as they become one.</summary>
public readonly struct SqlValue : IEquatable<SqlValue>
{
    private readonly object? _reference;
    private readonly Bits _bits;
    private readonly Form _form;

    private SqlValue(StoreType type, Form form, Bits bits = default, object? reference = null, bool isUntyped = false) =>
        (Type, _form, _bits, _reference, IsUntyped) = (type, form, bits, reference, isUntyped);

    private SqlValue(StoreType type, long bits)
        : this(type, Form.Value, new Bits(bits, 0))
    {
    }

    private enum Form : byte
    {
        Null,
        Value,
        List,
    }

    /// <summary>Its kind; for a list, that of the items.</summary>
    public StoreType Type { get; }

    /// <summary>Whether it is null.</summary>
    public bool IsNull => _form == Form.Null;

    /// <summary>Whether it is a list of values, which travels as one parameter.</summary>
    public bool IsList => _form == Form.List;

    /// <summary>Whether it is text that the engine should read as whatever type its place calls for.</summary>
    public bool IsUntyped { get; }

    /// <summary>The truth value.</summary>
    public bool Boolean => _bits.Low != 0;

    /// <summary>The integer, of any width.</summary>
    public long Int64 => _bits.Low;

    /// <summary>The floating-point number, of either width.</summary>
    public double Double => BitConverter.Int64BitsToDouble(_bits.Low);

    /// <summary>The decimal.</summary>
    public decimal Decimal => Unsafe.BitCast<Bits, decimal>(_bits);

    /// <summary>The text, or the JSON.</summary>
    public string Text => (string)_reference!;

    /// <summary>The bytes.</summary>
    public byte[] Bytes => (byte[])_reference!;

    /// <summary>The <see cref="System.Guid"/>.</summary>
    public Guid Guid => Unsafe.BitCast<Bits, Guid>(_bits);

    /// <summary>The date and time: UTC unless it is zoneless.</summary>
    public DateTime DateTime => new(_bits.Low, Type == StoreType.ZonelessDateTime ? DateTimeKind.Unspecified : DateTimeKind.Utc);

    /// <summary>The date.</summary>
    public DateOnly DateOnly => DateOnly.FromDayNumber((int)_bits.Low);

    /// <summary>The time of day.</summary>
    public TimeOnly TimeOnly => new(_bits.Low);

    /// <summary>The duration.</summary>
    public TimeSpan TimeSpan => new(_bits.Low);

    /// <summary>The range's bounds, or null if it is empty.</summary>
    public RangeBounds? Bounds => (RangeBounds?)_reference;

    /// <summary>The items of the list or array, none of them null.</summary>
    public ReadOnlySpan<SqlValue> Items => (SqlValue[])_reference!;

    /// <summary>Whether it is 0 or the empty <see cref="System.Guid"/>, as a key that is yet to be generated.</summary>
    internal bool IsEmpty => _bits == default && _reference is null;

    /// <summary>Whether two values are the same.</summary>
    public static bool operator ==(SqlValue left, SqlValue right) => left.Equals(right);

    /// <summary>Whether two values differ.</summary>
    public static bool operator !=(SqlValue left, SqlValue right) => !left.Equals(right);

    /// <summary>Makes a null of a kind.</summary>
    public static SqlValue Null(StoreType type) => new(type, Form.Null);

    /// <summary>Makes a truth value.</summary>
    public static SqlValue Of(bool value) => new(StoreType.Boolean, value ? 1 : 0);

    /// <summary>Makes a 16-bit integer.</summary>
    public static SqlValue Of(short value) => new(StoreType.Int16, value);

    /// <summary>Makes a 32-bit integer.</summary>
    public static SqlValue Of(int value) => new(StoreType.Int32, value);

    /// <summary>Makes a 64-bit integer.</summary>
    public static SqlValue Of(long value) => new(StoreType.Int64, value);

    /// <summary>Makes a 32-bit floating-point number.</summary>
    public static SqlValue Of(float value) => new(StoreType.Single, BitConverter.DoubleToInt64Bits(value));

    /// <summary>Makes a 64-bit floating-point number.</summary>
    public static SqlValue Of(double value) => new(StoreType.Double, BitConverter.DoubleToInt64Bits(value));

    /// <summary>Makes a decimal.</summary>
    public static SqlValue Of(decimal value) => new(StoreType.Decimal, Form.Value, Unsafe.BitCast<decimal, Bits>(value));

    /// <summary>Makes text, or a null.</summary>
    public static SqlValue Of(string? value) => new(StoreType.Text, value is null ? Form.Null : Form.Value, reference: value);

    /// <summary>Makes bytes, or a null.</summary>
    public static SqlValue Of(byte[]? value) => new(StoreType.Bytes, value is null ? Form.Null : Form.Value, reference: value);

    /// <summary>Makes a <see cref="System.Guid"/>.</summary>
    public static SqlValue Of(Guid value) => new(StoreType.Guid, Form.Value, Unsafe.BitCast<Guid, Bits>(value));

    /// <summary>Makes an instant, taking an unspecified kind as UTC.</summary>
    public static SqlValue Of(DateTime value) =>
        Time(StoreType.DateTime, (value.Kind == DateTimeKind.Local ? value.ToUniversalTime() : value).Ticks);

    /// <summary>Makes an instant.</summary>
    public static SqlValue Of(DateTimeOffset value) => Time(StoreType.DateTimeOffset, value.UtcTicks);

    /// <summary>Makes a date.</summary>
    public static SqlValue Of(DateOnly value) => new(StoreType.DateOnly, value.DayNumber);

    /// <summary>Makes a time of day.</summary>
    public static SqlValue Of(TimeOnly value) => Time(StoreType.TimeOnly, value.Ticks);

    /// <summary>Makes a duration.</summary>
    public static SqlValue Of(TimeSpan value) => Time(StoreType.TimeSpan, value.Ticks);

    /// <summary>Makes a range, which is empty if it has no bounds.</summary>
    public static SqlValue Range(StoreType type, RangeBounds? bounds) => new(type, Form.Value, reference: bounds);

    /// <inheritdoc/>
    public bool Equals(SqlValue other) => IsNull || other.IsNull ? IsNull == other.IsNull : _reference switch
    {
        string text => text.Equals(other._reference),
        byte[] bytes => other._reference is byte[] others && bytes.AsSpan().SequenceEqual(others),
        SqlValue[] items => other._reference is SqlValue[] others && items.AsSpan().SequenceEqual(others),
        _ when Type.IsRange() => Type == other.Type && Bounds == other.Bounds,
        _ when Type == StoreType.Decimal => other.Type == Type && Decimal == other.Decimal,
        _ => _bits == other._bits && (Type == other.Type || (Type.IsInteger() && other.Type.IsInteger())),
    };

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SqlValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (_reference is byte[] bytes)
        {
            var hash = new HashCode();
            hash.AddBytes(bytes);
            return hash.ToHashCode();
        }

        return _reference is string text ? text.GetHashCode() : Type == StoreType.Decimal ? Decimal.GetHashCode() : _bits.GetHashCode();
    }

    internal static SqlValue Integer(StoreType type, long value) => type switch
    {
        StoreType.Int16 => Of(checked((short)value)),
        StoreType.Int32 => Of(checked((int)value)),
        _ => Of(value),
    };

    internal static SqlValue Time(StoreType type, long ticks) => new(type, ticks - (ticks % TimeSpan.TicksPerMicrosecond));

    /// <summary>The zero, or the empty value, of a kind.</summary>
    internal static SqlValue Blank(StoreType type) => new(type, Form.Value, reference: type switch
    {
        StoreType.Text => "",
        StoreType.Bytes => System.Array.Empty<byte>(),
        StoreType.Json => "null",
        _ => type.IsArray() ? System.Array.Empty<SqlValue>() : null,
    });

    internal static SqlValue Json(string json) => new(StoreType.Json, Form.Value, reference: json);

    internal static SqlValue Array(StoreType type, SqlValue[] items) => new(type, Form.Value, reference: items);

    internal static SqlValue List(StoreType type, SqlValue[] items) => new(type, Form.List, reference: items);

    internal SqlValue AsUntyped() => new(Type, _form, _bits, _reference, isUntyped: true);

    private readonly record struct Bits(long Low, long High);
}
