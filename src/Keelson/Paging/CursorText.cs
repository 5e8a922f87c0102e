using System.Buffers.Text;
using System.Text;

namespace Keelson;

/// <summary>
/// A position as text: in URL-safe Base64, the format's version, a fingerprint of the order, the count of twins, and each key
/// as a byte that says whether it has a value, and that value.
/// </summary>
internal static class CursorText
{
    private const byte Version = 1;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>The kind that a key is kept as. An engine may compute a float as a double, which a float would not find again.</summary>
    public static StoreType TypeOf(Ordering ordering) => ordering.Key.Type == StoreType.Single ? StoreType.Double : ordering.Key.Type;

    public static string Write(KeysetPosition position, ImmutableArray<Ordering> order)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Utf8);
        writer.Write(Version);
        writer.Write(Fingerprint(order));
        writer.Write7BitEncodedInt(position.Twins);
        foreach (var value in position.Keys.Values)
        {
            writer.Write(!value.IsNull);
            if (!value.IsNull)
            {
                Write(writer, value);
            }
        }

        return Base64Url.EncodeToString(bytes.ToArray());
    }

    public static KeysetPosition Read(string text, ImmutableArray<Ordering> order)
    {
        try
        {
            using var bytes = new MemoryStream(Base64Url.DecodeFromChars(text));
            using var reader = new BinaryReader(bytes, Utf8);
            if (reader.ReadByte() == Version
                && reader.ReadUInt32() == Fingerprint(order)
                && reader.Read7BitEncodedInt() is >= 0 and var twins)
            {
                SqlValue[] values =
                    [.. order.Select(TypeOf).Select(type => reader.ReadBoolean() ? Read(reader, type) : SqlValue.Null(type))];
                return bytes.Position == bytes.Length ? new(new(values), twins) : throw Invalid();
            }
        }
        catch (Exception e) when (e is FormatException or IOException or ArgumentException or OverflowException)
        {
        }

        throw Invalid();
    }

    private static void Write(BinaryWriter writer, SqlValue value)
    {
        switch (value.Type)
        {
            case StoreType.Decimal:
                writer.Write(value.Decimal);
                break;
            case StoreType.Text:
                writer.Write(value.Text);
                break;
            case StoreType.Bytes or StoreType.Guid:
                writer.Write(Convert.ToBase64String(value.Type == StoreType.Guid ? value.Guid.ToByteArray() : value.Bytes));
                break;
            default:
                writer.Write7BitEncodedInt64(value.Int64);
                break;
        }
    }

    private static SqlValue Read(BinaryReader reader, StoreType type) => type switch
    {
        StoreType.Decimal => SqlValue.Of(reader.ReadDecimal()),
        StoreType.Text => SqlValue.Of(reader.ReadString()),
        StoreType.Bytes or StoreType.Guid => LooseValue.As(type, Convert.FromBase64String(reader.ReadString())),
        _ => FromBits(type, reader.Read7BitEncodedInt64()),
    };

    private static SqlValue FromBits(StoreType type, long bits) => type switch
    {
        StoreType.Double => SqlValue.Of(BitConverter.Int64BitsToDouble(bits)),
        StoreType.DateOnly => SqlValue.Of(DateOnly.FromDayNumber(checked((int)bits))),
        StoreType.TimeOnly => SqlValue.Of(new TimeOnly(bits)),
        _ => LooseValue.As(type, type.IsDateTime() ? new DateTime(bits) : bits),
    };

    // FNV-1a, since string.GetHashCode differs from one process to the next.
    private static uint Fingerprint(ImmutableArray<Ordering> order) => order
        .SelectMany(by => $"{(by.Key as ColumnNode)?.Origin?.Column.Name}|{TypeOf(by)}|{by.Descending}|{by.NullsFirst};")
        .Aggregate(2166136261u, (hash, letter) => (hash ^ letter) * 16777619);

    private static InvalidRequestException Invalid() => new(
        "The cursor is not one that this query gave: it is damaged, or the order has changed. Start again with none.",
        ErrorCode.InvalidCursor);
}
