using Npgsql;
using NpgsqlTypes;

namespace Keelson.Postgres;

/// <summary>Makes an array parameter of one column of many rows.</summary>
internal static class PostgresColumnLists
{
    /// <param name="values">The values from the first row's on.</param>
    /// <param name="stride">How far apart the column's values lie.</param>
    public static NpgsqlParameter Create(ReadOnlySpan<SqlValue> values, int stride) => values[0].Type switch
    {
        StoreType.Int16 => List<short?>(values, stride, NpgsqlDbType.Smallint, v => (short)v.Int64),
        StoreType.Int32 => List<int?>(values, stride, NpgsqlDbType.Integer, v => (int)v.Int64),
        StoreType.Int64 => List<long?>(values, stride, NpgsqlDbType.Bigint, v => v.Int64),
        StoreType.Decimal => List<decimal?>(values, stride, NpgsqlDbType.Numeric, v => v.Decimal),
        StoreType.Single => List<float?>(values, stride, NpgsqlDbType.Real, v => (float)v.Double),
        StoreType.Double => List<double?>(values, stride, NpgsqlDbType.Double, v => v.Double),
        StoreType.Boolean => List<bool?>(values, stride, NpgsqlDbType.Boolean, v => v.Boolean),
        StoreType.Text => List(values, stride, NpgsqlDbType.Text, PostgresBinder.Text),
        StoreType.Json => List(values, stride, NpgsqlDbType.Jsonb, v => v.Text),
        StoreType.Bytes => List(values, stride, NpgsqlDbType.Bytea, v => v.Bytes),
        StoreType.Guid => List<Guid?>(values, stride, NpgsqlDbType.Uuid, v => v.Guid),
        StoreType.DateTime or StoreType.DateTimeOffset => List<DateTime?>(values, stride, NpgsqlDbType.TimestampTz, v => v.DateTime),
        StoreType.ZonelessDateTime => List<DateTime?>(values, stride, NpgsqlDbType.Timestamp, v => v.DateTime),
        StoreType.DateOnly => List<DateOnly?>(values, stride, NpgsqlDbType.Date, v => v.DateOnly),
        StoreType.TimeOnly => List<TimeOnly?>(values, stride, NpgsqlDbType.Time, v => v.TimeOnly),
        _ => List<TimeSpan?>(values, stride, NpgsqlDbType.Interval, v => v.TimeSpan),
    };

    private static NpgsqlParameter<T?[]> List<T>(ReadOnlySpan<SqlValue> values, int stride, NpgsqlDbType type, Func<SqlValue, T> unwrap)
    {
        var items = new T?[(values.Length + stride - 1) / stride];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = values[i * stride].IsNull ? default : unwrap(values[i * stride]);
        }

        return new() { NpgsqlDbType = type | NpgsqlDbType.Array, TypedValue = items };
    }
}
