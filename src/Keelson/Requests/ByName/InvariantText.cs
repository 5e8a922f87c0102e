using System.Globalization;
using System.Text;

namespace Keelson;

/// <summary>Reads a column's value from text, the same in every culture and time zone. A converted type is read as it is stored.</summary>
internal static class InvariantText
{
    /// <summary>Throws as the getters of <see cref="IRow"/> do for text that is no such value.</summary>
    public static T Parse<T>(Codec<T> codec, string text)
    {
        var type = Underlying<T>();

        // These are read as C# has them, since they may be stored as numbers.
        return type.IsEnum ? (T)Member(type, text)
            : type == typeof(DateTime) ? (T)(object)Instant(text)
            : type == typeof(DateTimeOffset) ? (T)(object)new DateTimeOffset(Instant(text))
            : codec.Decode(Stored(codec.Type, text));
    }

    /// <summary>Refuses the text that some engine would refuse.</summary>
    public static string Text(string text)
    {
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var isWhole = Rune.DecodeFromUtf16(rest, out var letter, out var length) == System.Buffers.OperationStatus.Done;
            rest = isWhole && letter.Value != 0 ? rest[length..] : throw new FormatException();
        }

        return text;
    }

    public static string Expected<T>(Codec<T> codec) => (Underlying<T>(), codec.Type) switch
    {
        ({ IsEnum: true } type, _) => $"one of: {string.Join(", ", Enum.GetNames(type))}",
        var (type, stored) when type == typeof(DateTime) || type == typeof(DateTimeOffset) || stored.IsDateTime() =>
            "a time such as 2030-01-31T08:15:00Z",
        var (type, _) when type == typeof(char) => "one character",
        _ when codec.Range is var (least, greatest) =>
            string.Create(CultureInfo.InvariantCulture, $"a whole number from {least} to {greatest}"),
        var (_, stored) when codec.IsWhole || stored.IsInteger() => "a whole number",
        var (_, stored) when stored.IsNumber() => "a number such as 12.5",
        (_, StoreType.Boolean) => "true or false",
        (_, StoreType.Guid) => "a UUID",
        (_, StoreType.DateOnly) => "a date such as 2030-01-31",
        (_, StoreType.TimeOnly) => "a time of day such as 08:15:00",
        (_, StoreType.TimeSpan) => "a duration such as 1.08:15:00",
        (_, StoreType.Bytes) => "hexadecimal digits",
        _ => "valid text with no NUL character",
    };

    private static Type Underlying<T>() => Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);

    private static DateTime Instant(string text) => LooseValue.As(StoreType.DateTime, text).DateTime;

    private static SqlValue Stored(StoreType type, string text) => type switch
    {
        StoreType.Boolean => SqlValue.Of(bool.Parse(text)),
        StoreType.Text => SqlValue.Of(Text(text)),
        StoreType.Bytes => SqlValue.Of(Convert.FromHexString(text)),
        StoreType.Single or StoreType.Double when !double.IsFinite(LooseValue.As(type, text).Double) => throw new OverflowException(),

        // A bare number would be taken for ticks.
        StoreType.TimeSpan when !text.Contains(':') => throw new FormatException(),
        _ => LooseValue.As(type, text),
    };

    // Parsing alone takes any number, and joins names between commas as if all enums were flags. Only a value that has a name passes.
    private static object Member(Type type, string text) =>
        (Enum.TryParse(type, text, out var value) || Enum.TryParse(type, text, ignoreCase: true, out value))
        && value.ToString() is [not ('-' or (>= '0' and <= '9')), ..]
        && (!text.Contains(',') || type.IsDefined(typeof(FlagsAttribute), inherit: false))
            ? value
            : throw new FormatException();
}
