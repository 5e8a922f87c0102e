using System.Globalization;

namespace Keelson.Postgres;

/// <summary>PostgreSQL's type for each kind of value, and the kind of each type.</summary>
internal static class ColumnTypes
{
    public static string Of(StoreType kind, SchemaColumn column) => (kind, column) switch
    {
        (StoreType.Text, { MaxLength: > 0 and <= 10_485_760 }) => $"varchar({column.MaxLength})",
        (StoreType.Decimal, { Precision: not null }) => $"numeric({column.Precision},{column.Scale})",
        _ => Of(kind),
    };

    /// <summary>Makes a column from its type as <c>format_type</c> spells it.</summary>
    public static SchemaColumn Column(string name, string type)
    {
        type = type switch
        {
            [.. var item, '[', ']'] => $"{Column(name, item).Type}[]",
            "timestamp with time zone" => "timestamptz",
            "timestamp without time zone" => "timestamp",
            "time without time zone" => "time",
            _ => type.Replace("character varying", "varchar", StringComparison.Ordinal),
        };
        var column = new SchemaColumn(name, type);
        return type.Split('(', ',', ')') switch
        {
            ["varchar", var length, ""] => column with { Kind = StoreType.Text, MaxLength = Number(length) },
            ["numeric", var digits, var scale, ""] =>
                column with { Kind = StoreType.Decimal, Precision = Number(digits), Scale = Number(scale) },
            _ => column with
            {
                Kind = Enum.GetValues<StoreType>().Where(kind => Of(kind) == type).Select(kind => (StoreType?)kind).FirstOrDefault(),
            },
        };
    }

    /// <summary>The expression that turns a column's values into its new type, or null where assignment does.</summary>
    public static string? Conversion(string name, SchemaColumn old, SchemaColumn target) => (old.Kind, target.Kind) switch
    {
        (StoreType.Boolean, { } to) when to.IsNumber() => $"{name}::integer",
        ({ } from, StoreType.Boolean) when from.IsNumber() => $"{name} <> 0",

        // A plain cast would go by the session's time zone.
        (StoreType.DateTime or StoreType.DateTimeOffset, StoreType.ZonelessDateTime or StoreType.DateOnly or StoreType.TimeOnly) =>
            $"{name} AT TIME ZONE 'UTC'",
        (StoreType.ZonelessDateTime or StoreType.DateOnly, StoreType.DateTime or StoreType.DateTimeOffset) =>
            $"{name}::timestamp AT TIME ZONE 'UTC'",
        ({ } from, { } to) when from.IsNumber() && to.IsNumber() => null,

        // Assignment refuses text that is too long, where a cast would cut it short.
        _ when target.Type.Split('(')[0].Trim().ToUpperInvariant() is "TEXT" or "VARCHAR" or "CHAR" or "CHARACTER" or "CHARACTER VARYING" =>
            null,
        _ => $"{name}::{target.Type}",
    };

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    // The short names, which read better in a migration.
    private static string Of(StoreType kind) => kind switch
    {
        StoreType.DateTime or StoreType.DateTimeOffset => "timestamptz",
        StoreType.ZonelessDateTime => "timestamp",
        StoreType.TimeOnly => "time",
        _ when kind.IsArray() => $"{Of(kind.Item())}[]",
        _ => PostgresTypes.Name(kind),
    };
}
