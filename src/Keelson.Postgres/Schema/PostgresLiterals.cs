using static System.FormattableString;

namespace Keelson.Postgres;

/// <summary>Writes values as PostgreSQL's literals.</summary>
internal static class PostgresLiterals
{
    public static string Of(SqlValue value) => value.Type switch
    {
        StoreType.Boolean => value.Boolean ? "true" : "false",
        StoreType.Decimal => Invariant($"{value.Decimal}"),
        StoreType.Single or StoreType.Double when !double.IsFinite(value.Double) => Invariant($"'{value.Double}'"),
        StoreType.Single => Invariant($"{(float)value.Double}"),
        StoreType.Double => Invariant($"{value.Double}"),
        StoreType.Text or StoreType.Json => Of(value.Text),
        var type when type.IsArray() =>
            $"ARRAY[{string.Join(", ", value.Items.ToArray().Select(item => Of(item)))}]::{PostgresTypes.Name(type)}",
        var type when type.IsRange() && value.Bounds is null => "'empty'",
        StoreType.Bytes => $"'\\x{Convert.ToHexStringLower(value.Bytes)}'",
        StoreType.Guid => $"'{value.Guid}'",
        StoreType.DateTime or StoreType.DateTimeOffset => Invariant($"'{value.DateTime:yyyy-MM-dd HH:mm:ss.FFFFFF}+00'"),
        StoreType.ZonelessDateTime => Invariant($"'{value.DateTime:yyyy-MM-dd HH:mm:ss.FFFFFF}'"),
        StoreType.DateOnly => Invariant($"'{value.DateOnly:O}'"),
        StoreType.TimeOnly => Invariant($"'{value.TimeOnly:HH:mm:ss.FFFFFF}'"),
        StoreType.TimeSpan => Invariant($"'{(decimal)value.TimeSpan.Ticks / TimeSpan.TicksPerSecond} seconds'"),
        _ => Invariant($"{value.Int64}"),
    };

    // Line breaks are escaped so that a checkout that changes a file's line endings does not change the value.
    public static string Of(string text)
    {
        var quoted = text.Contains('\0')
            ? throw Failures.Unsupported("PostgreSQL", Capability.NulInText, "Take the character out of the default.")
            : $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
        return !text.AsSpan().ContainsAny('\\', '\r', '\n') ? quoted : "E" + quoted
            .Replace("\\", @"\\", StringComparison.Ordinal)
            .Replace("\r", @"\r", StringComparison.Ordinal)
            .Replace("\n", @"\n", StringComparison.Ordinal);
    }
}
