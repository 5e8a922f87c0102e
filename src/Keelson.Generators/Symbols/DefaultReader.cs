using System.Globalization;
using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Turns the constant in a <c>[Default]</c> into the invariant text of the value that the column stores.</summary>
internal static class DefaultReader
{
    private const long TicksPerMicrosecond = 10;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly DateTime UnixEpoch = new(1970, 1, 1);

    private static readonly string[] InstantFormats =
        ["yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mmK", "yyyy-MM-ddTHH:mmK", "yyyy-MM-dd"];

    public static string? Read(Annotation annotation, ColumnModel column, ReadContext context)
    {
        var constant = annotation.Arguments[0];
        var mapping = column.Member.Mapping;
        var value = constant.Kind switch
        {
            TypedConstantKind.Primitive => constant.Value,
            TypedConstantKind.Array when constant.Type!.FullName() == "byte[]" =>
                constant.Values.Select(item => item.Value).OfType<byte>().ToArray(),
            _ => null,
        };
        var number = constant.Kind == TypedConstantKind.Enum && constant.Type!.FullName() == mapping.Type ? Text(constant.Value) : null;
        var (text, wanted) = mapping switch
        {
            InvalidMapping => ("", ""),
            JsonMapping => (value as string, "JSON as text, such as \"{}\""),
            ArrayMapping => (value is string and ['[', .., ']'] ? (string)value : null, "a JSON array as text, such as \"[]\""),
            RangeMapping => (null, "SQL, as Sql = \"'empty'\""),
            EnumMapping => (number, "a member of the enum"),
            NamedEnumMapping named => (named.Members.FirstOrDefault(member => member.Number == number)?.Name, "a member of the enum"),
            UnixTimeMapping unix => (Count(Instant(value), unix.Unit), "a time such as \"2030-01-31 08:15:00\""),
            _ => Stored(value, column),
        };
        if (text is null)
        {
            var advice = mapping is ConverterMapping ? $"the stored value, {wanted}" : wanted;
            context.Report(ModelDiagnostics.InvalidDefault, annotation.Location, annotation.Owner, advice);
        }

        return text;
    }

    private static (string? Text, string Wanted) Stored(object? value, ColumnModel column)
    {
        var type = column.Member.Mapping.Stored;
        if (type.Range is var (least, greatest))
        {
            var whole = Number(value) is { } number && number % 1 == 0 && number >= least && number <= greatest;
            return (whole ? Text(decimal.Truncate(Number(value)!.Value)) : null, $"a whole number from {Text(least)} to {Text(greatest)}");
        }

        var text = value as string;
        var most = column.MaxLength > 0 ? column.MaxLength : int.MaxValue;
        var limit = column.MaxLength > 0 ? $" with a length of at most {most}" : "";
        return type.StoreType switch
        {
            StoreType.Boolean => (value switch { true => "1", false => "0", _ => null }, "true or false"),
            StoreType.Decimal => (
                Number(value) is { } number && Fits(number, column) ? Text(number) : null, "a number within the column's digits"),
            StoreType.Single or StoreType.Double => (Real(value, type.StoreType), "a finite number"),
            StoreType.Text => (
                value is string or char && Text(value) is var letters && letters.Length <= most && !letters.Contains('\0')
                    && (letters.Length > 0 || type != BuiltInType.Char) ? letters : null,
                "text" + limit),
            StoreType.Bytes => (
                Hexadecimal(value) is { } digits && digits.Length / 2 <= most ? digits : null, "bytes or hexadecimal text" + limit),
            StoreType.Guid => (Guid.TryParse(text, out var guid) ? guid.ToString() : null, "a Guid as text"),
            StoreType.DateOnly => (text is { Length: 10 } && Instant(text) is not null ? text : null, "a date such as \"2030-01-31\""),
            StoreType.TimeOnly => (
                DateTime.TryParseExact(text, ["HH:mm:ss.FFFFFFF", "HH:mm"], Invariant, DateTimeStyles.None, out _) ? text : null,
                "a time of day such as \"08:15:00\""),
            StoreType.TimeSpan => (
                text is not null && text.Contains(':') && TimeSpan.TryParse(text, Invariant, out var span) ? Text(span.Ticks) : null,
                "a duration such as \"01:30:00\""),
            _ => (Instant(value)?.ToString("yyyy-MM-dd HH:mm:ss.FFFFFF", Invariant), "a time such as \"2030-01-31 08:15:00\""),
        };
    }

    private static string Text(object? value) => value switch
    {
        double number => number.ToString("R", Invariant),
        float number => number.ToString("R", Invariant),
        _ => Convert.ToString(value, Invariant),
    };

    private static decimal? Number(object? value) =>
        value is not char && decimal.TryParse(Text(value), NumberStyles.Float, Invariant, out var number) ? number : null;

    private static string? Real(object? value, StoreType type) =>
        value is not char && double.TryParse(Text(value), NumberStyles.Float, Invariant, out var number)
            && Math.Abs(number) <= (type == StoreType.Single ? float.MaxValue : double.MaxValue)
            ? Text(number)
            : null;

    private static bool Fits(decimal number, ColumnModel column) => column.Precision == 0
        || (decimal.Round(number, column.Scale) == number
            && Text(decimal.Truncate(Math.Abs(number))).TrimStart('0').Length <= column.Precision - column.Scale);

    private static string? Hexadecimal(object? value) => value switch
    {
        byte[] bytes => BitConverter.ToString(bytes).Replace("-", ""),
        string digits when digits.Length % 2 == 0 && digits.All(Uri.IsHexDigit) => digits.ToUpperInvariant(),
        _ => null,
    };

    private static DateTime? Instant(object? value) =>
        DateTimeOffset.TryParseExact(value as string, InstantFormats, Invariant, DateTimeStyles.AssumeUniversal, out var time)
            ? time.UtcDateTime
            : null;

    private static string? Count(DateTime? instant, Storage unit)
    {
        var ticks = unit switch
        {
            Storage.UnixSeconds => TimeSpan.TicksPerSecond,
            Storage.UnixMilliseconds => TimeSpan.TicksPerMillisecond,
            _ => TicksPerMicrosecond,
        };
        return instant is { } time ? Text((time.Ticks / ticks) - (UnixEpoch.Ticks / ticks)) : null;
    }
}
