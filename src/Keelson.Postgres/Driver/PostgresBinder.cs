using Npgsql;
using NpgsqlTypes;

namespace Keelson.Postgres;

/// <summary>Makes typed, positional parameters, which Npgsql sends with no boxing and no rewriting of the SQL.</summary>
internal static class PostgresBinder
{
    public static void Bind(NpgsqlParameterCollection parameters, Command command)
    {
        var values = command.Values.Span;
        foreach (var slot in command.Statement.Slots)
        {
            parameters.Add(command.Statement.Lists is { } lists && slot >= lists.FirstSlot
                ? PostgresColumnLists.Create(values[slot..], lists.Stride)
                : Create(values[slot]));
        }

        // With no positional parameter Npgsql cuts the text at semicolons, those of a BEGIN ATOMIC body too.
        if (parameters.Count == 0 && command.Statement.Sql.Contains(';'))
        {
            parameters.Add(new NpgsqlParameter<int>());
        }
    }

    public static NpgsqlParameter Create(in SqlValue value) => (value.Type.IsArray() ? value.Type.Item() : value.Type) switch
    {
        StoreType.Int16 => Typed(value, NpgsqlDbType.Smallint, v => (short)v.Int64),
        StoreType.Int32 => Typed(value, NpgsqlDbType.Integer, v => (int)v.Int64),
        StoreType.Int64 => Typed(value, NpgsqlDbType.Bigint, v => v.Int64),
        StoreType.Decimal => Typed(value, NpgsqlDbType.Numeric, v => v.Decimal),
        StoreType.Single => Typed(value, NpgsqlDbType.Real, v => (float)v.Double),
        StoreType.Double => Typed(value, NpgsqlDbType.Double, v => v.Double),
        StoreType.Boolean => Typed(value, NpgsqlDbType.Boolean, v => v.Boolean),
        StoreType.Text when value.IsUntyped => Untyped(value),
        StoreType.Text => Typed(value, NpgsqlDbType.Text, Text),
        StoreType.Bytes => Typed(value, NpgsqlDbType.Bytea, v => v.Bytes),
        StoreType.Guid => Typed(value, NpgsqlDbType.Uuid, v => v.Guid),
        StoreType.DateTime or StoreType.DateTimeOffset => Typed(value, NpgsqlDbType.TimestampTz, v => v.DateTime),
        StoreType.ZonelessDateTime => Typed(value, NpgsqlDbType.Timestamp, v => v.DateTime),
        StoreType.DateOnly => Typed(value, NpgsqlDbType.Date, v => v.DateOnly),
        StoreType.TimeOnly => Typed(value, NpgsqlDbType.Time, v => v.TimeOnly),
        StoreType.Json => Typed(value, NpgsqlDbType.Jsonb, v => v.Text),
        StoreType.Int32Range => Typed(value, NpgsqlDbType.IntegerRange, v => RangeValues.Unwrap(v, bound => (int)bound.Int64)),
        StoreType.Int64Range => Typed(value, NpgsqlDbType.BigIntRange, v => RangeValues.Unwrap(v, bound => bound.Int64)),
        StoreType.DecimalRange => Typed(value, NpgsqlDbType.NumericRange, v => RangeValues.Unwrap(v, bound => bound.Decimal)),
        StoreType.DateOnlyRange => Typed(value, NpgsqlDbType.DateRange, v => RangeValues.Unwrap(v, bound => bound.DateOnly)),
        StoreType.ZonelessDateTimeRange => Typed(value, NpgsqlDbType.TimestampRange, v => RangeValues.Unwrap(v, bound => bound.DateTime)),
        StoreType.DateTimeRange or StoreType.DateTimeOffsetRange =>
            Typed(value, NpgsqlDbType.TimestampTzRange, v => RangeValues.Unwrap(v, bound => bound.DateTime)),
        _ => Typed(value, NpgsqlDbType.Interval, v => v.TimeSpan),
    };

    private static NpgsqlParameter Typed<T>(in SqlValue value, NpgsqlDbType type, Func<SqlValue, T> unwrap) => value switch
    {
        { IsNull: true } =>
            new NpgsqlParameter { NpgsqlDbType = value.Type.IsArray() ? type | NpgsqlDbType.Array : type, Value = DBNull.Value },
        _ when value.IsList || value.Type.IsArray() =>
            new NpgsqlParameter<T[]> { NpgsqlDbType = type | NpgsqlDbType.Array, TypedValue = Unwrap(value.Items, unwrap) },
        _ => new NpgsqlParameter<T> { NpgsqlDbType = type, TypedValue = unwrap(value) },
    };

    /// <summary>
    /// Sends text with no type, as a literal is, so that the server reads it as jsonb, an enum or whatever its place calls for.
    /// </summary>
    private static NpgsqlParameter Untyped(in SqlValue value) => new()
    {
        NpgsqlDbType = NpgsqlDbType.Unknown,
        Value = value.IsNull ? DBNull.Value : value.IsList ? $"{{{string.Join(',', Unwrap(value.Items, ArrayItem))}}}" : Text(value),
    };

    private static string ArrayItem(SqlValue item) =>
        $"\"{Text(item).Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    private static T[] Unwrap<T>(ReadOnlySpan<SqlValue> items, Func<SqlValue, T> unwrap)
    {
        var array = new T[items.Length];
        for (var i = 0; i < array.Length; i++)
        {
            array[i] = unwrap(items[i]);
        }

        return array;
    }

    public static string Text(SqlValue value) => value.Text.Contains('\0')
        ? throw Failures.Unsupported("PostgreSQL", Capability.NulInText, "Remove the character U+0000, or store bytes.")
        : value.Text;
}
