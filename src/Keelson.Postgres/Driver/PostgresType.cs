using Npgsql;

namespace Keelson.Postgres;

/// <summary>The object ids of the built-in types, which never change.</summary>
internal enum PostgresType : uint
{
    Boolean = 16,
    BigInt = 20,
    SmallInt = 21,
    Integer = 23,
    Real = 700,
    Double = 701,
    Date = 1082,
    Time = 1083,
    Timestamp = 1114,
    TimestampTz = 1184,
    Interval = 1186,
    Numeric = 1700,
    Uuid = 2950,
}

/// <summary>The types that PostgreSQL has for each kind of value.</summary>
internal static class PostgresTypes
{
    public static PostgresType[] Of(NpgsqlDataReader reader)
    {
        var types = reader.FieldCount == 0 ? [] : new PostgresType[reader.FieldCount];
        for (var i = 0; i < types.Length; i++)
        {
            types[i] = (PostgresType)reader.GetDataTypeOID(i);
        }

        return types;
    }

    public static string Name(StoreType type) => type switch
    {
        StoreType.Int16 => "smallint",
        StoreType.Int32 => "integer",
        StoreType.Int64 => "bigint",
        StoreType.Decimal => "numeric",
        StoreType.Single => "real",
        StoreType.Double => "double precision",
        StoreType.Boolean => "boolean",
        StoreType.Text => "text",
        StoreType.Bytes => "bytea",
        StoreType.Guid => "uuid",
        StoreType.DateTime or StoreType.DateTimeOffset => "timestamp with time zone",
        StoreType.ZonelessDateTime => "timestamp without time zone",
        StoreType.DateOnly => "date",
        StoreType.TimeOnly => "time without time zone",
        StoreType.Json => "jsonb",
        StoreType.Int32Range => "int4range",
        StoreType.Int64Range => "int8range",
        StoreType.DecimalRange => "numrange",
        StoreType.DateOnlyRange => "daterange",
        StoreType.ZonelessDateTimeRange => "tsrange",
        StoreType.DateTimeRange or StoreType.DateTimeOffsetRange => "tstzrange",
        _ when type.IsArray() => $"{Name(type.Item())}[]",
        _ => "interval",
    };
}
