using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace Keelson.Sqlite;

/// <summary>
/// The text forms of the types that SQLite lacks. They are Microsoft.Data.Sqlite's, so that other programs share the file.
/// </summary>
internal static class SqliteText
{
    public const int LongestForm = 40;

    private const int DateLength = 10;
    private const int SecondsLength = 19;

    private static ReadOnlySpan<byte> Midnight => "0001-01-01T00:00:00.0000000"u8;

    private static ReadOnlySpan<byte> Utc => "+00:00"u8;

    /// <summary>Whether a kind other than text itself is stored as text.</summary>
    public static bool IsText(StoreType type) =>
        type is StoreType.Decimal or StoreType.Guid or StoreType.DateOnly or StoreType.TimeOnly || type.IsDateTime();

    public static string Format(in SqlValue value) => Encoding.UTF8.GetString(Format(value, stackalloc byte[LongestForm]));

    public static ReadOnlySpan<byte> Format(scoped in SqlValue value, Span<byte> buffer)
    {
        int length;
        switch (value.Type)
        {
            case StoreType.Decimal:
                return Format(value.Decimal, buffer);
            case StoreType.Guid:
                _ = value.Guid.TryFormat(buffer, out length);
                _ = Ascii.ToUpperInPlace(buffer[..length], out _);
                return buffer[..length];
            case StoreType.DateOnly:
                _ = value.DateOnly.TryFormat(buffer, out length, "O", CultureInfo.InvariantCulture);
                return buffer[..length];
            case StoreType.TimeOnly:
                _ = value.TimeOnly.TryFormat(buffer, out length, "O", CultureInfo.InvariantCulture);
                return value.TimeOnly.Ticks % TimeSpan.TicksPerSecond == 0 ? buffer[.."00:00:00".Length] : buffer[..length];
            default:
                _ = value.DateTime.TryFormat(buffer, out _, "O", CultureInfo.InvariantCulture);
                buffer[DateLength] = (byte)' ';
                length = buffer[..Midnight.Length].TrimEnd((byte)'0').TrimEnd((byte)'.').Length;
                Utc.CopyTo(buffer[length..]);
                return buffer[..(value.Type == StoreType.DateTimeOffset ? length + Utc.Length : length)];
        }
    }

    /// <summary>Writes the one spelling that equal decimals share: no zeros at the end, but a digit after the point.</summary>
    public static ReadOnlySpan<byte> Format(decimal value, Span<byte> buffer)
    {
        _ = (value == 0 ? 0 : value).TryFormat(buffer, out var length, default, CultureInfo.InvariantCulture);
        var text = buffer[..length];
        text = text.Contains((byte)'.') ? text.TrimEnd((byte)'0').TrimEnd((byte)'.') : text;
        ".0"u8.CopyTo(buffer[text.Length..]);
        return text.Contains((byte)'.') ? text : buffer[..(text.Length + 2)];
    }

    public static bool TryParse(ReadOnlySpan<byte> text, out decimal value) =>
        Utf8Parser.TryParse(text, out value, out var used) && used == text.Length;

    /// <summary>
    /// Reads the forms that Keelson writes, by filling them out to the round-trip form, for which .NET has a fast parser.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out DateTime value)
    {
        text = text.EndsWith(Utc) ? text[..^Utc.Length] : text;
        Span<byte> whole = stackalloc byte[Midnight.Length];
        Midnight.CopyTo(whole);
        value = default;
        if (text.Length is not (DateLength or >= SecondsLength) || !text.TryCopyTo(whole))
        {
            return false;
        }

        whole[DateLength] = whole[DateLength] == ' ' ? (byte)'T' : whole[DateLength];

        // Times are cut to microseconds, and other programs write one digit more.
        whole[^1] = char.IsAsciiDigit((char)whole[^1]) ? (byte)'0' : whole[^1];
        var parsed = Utf8Parser.TryParse(whole, out value, out _, 'O');
        value = DateTime.SpecifyKind(value, DateTimeKind.Utc);
        return parsed;
    }
}
