using Npgsql;
using NpgsqlTypes;

namespace Keelson.Postgres;

/// <summary>Loads rows by binary COPY.</summary>
internal sealed class PostgresLoader(PostgresSession session, NpgsqlConnection connection, string copy, NpgsqlDbType[] types) : Loader
{
    // Stands for an array or range of any kind.
    private const NpgsqlDbType Compound = NpgsqlDbType.Array;

    // COPY passes over rules, and refuses views and row security.
    private const string Receivers = """
        SELECT a.attname::text, CASE WHEN t.typcategory IN ('A', 'R') THEN format_type(t.oid, NULL) ELSE t.typreceive::text END
        FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid JOIN pg_class c ON c.oid = a.attrelid
        WHERE c.oid = to_regclass($1) AND c.relkind IN ('r', 'p') AND NOT c.relrowsecurity AND NOT c.relhasrules AND a.attidentity <> 'a'
        """;

    /// <summary>
    /// The binary form is read by the column's own type with no cast, so that a date could pass for an integer. The catalogue
    /// tells what each column takes, and a table that takes something else gets no loader.
    /// </summary>
    public static async Task<Loader?> FindAsync(
        PostgresSession session,
        NpgsqlConnection connection,
        TableName table,
        ImmutableArray<(string Name, StoreType Type)> columns,
        CancellationToken cancellationToken)
    {
        var dialect = PostgresDialect.Instance;
        Dictionary<string, string> receivers = [];
        using var query = new NpgsqlCommand(Receivers, connection);
        query.Parameters.Add(new NpgsqlParameter<string> { TypedValue = dialect.Quote(table) });
        var reader = await query.ExecuteReaderAsync(cancellationToken).ConfigureAwait(false);
        await using (reader.ConfigureAwait(false))
        {
            while (await reader.ReadAsync(cancellationToken).ConfigureAwait(false))
            {
                receivers[reader.GetString(0)] = reader.GetString(1);
            }
        }

        NpgsqlDbType[] types = [.. columns.Select(column => FormOf(column.Type, receivers.GetValueOrDefault(column.Name)))];
        var names = string.Join(", ", columns.Select(column => dialect.Quote(column.Name)));
        var copy = $"COPY {dialect.Quote(table)} ({names}) FROM STDIN (FORMAT BINARY)";
        return types.Contains(NpgsqlDbType.Unknown) ? null : new PostgresLoader(session, connection, copy, types);
    }

    public override async ValueTask<long> LoadAsync(
        ReadOnlyMemory<SqlValue> values, int stride, ImmutableArray<int> slots, CancellationToken cancellationToken)
    {
        try
        {
            var importer = await connection.BeginBinaryImportAsync(copy, cancellationToken).ConfigureAwait(false);
            await using (importer.ConfigureAwait(false))
            {
                for (var row = 0; row < values.Length; row += stride)
                {
                    await importer.StartRowAsync(cancellationToken).ConfigureAwait(false);
                    for (var i = 0; i < types.Length; i++)
                    {
                        await WriteAsync(importer, values.Span[row + slots[i]], types[i], cancellationToken).ConfigureAwait(false);
                    }
                }

                return (long)await importer.CompleteAsync(cancellationToken).ConfigureAwait(false);
            }
        }
        catch (Exception e) when (session.Fail(e) is { } failure)
        {
            throw failure;
        }
    }

    private static NpgsqlDbType FormOf(StoreType type, string? receiver) => (type, receiver) switch
    {
        (StoreType.Int16, "int2recv") => NpgsqlDbType.Smallint,
        (StoreType.Int16 or StoreType.Int32, "int4recv") => NpgsqlDbType.Integer,
        (StoreType.Int16 or StoreType.Int32 or StoreType.Int64, "int8recv") => NpgsqlDbType.Bigint,
        (StoreType.Decimal, "numeric_recv") => NpgsqlDbType.Numeric,
        (StoreType.Single, "float4recv") => NpgsqlDbType.Real,
        (StoreType.Single or StoreType.Double, "float8recv") => NpgsqlDbType.Double,
        (StoreType.Boolean, "boolrecv") => NpgsqlDbType.Boolean,
        (StoreType.Text, "textrecv" or "varcharrecv" or "bpcharrecv" or "citextrecv" or "enum_recv" or "json_recv") => NpgsqlDbType.Text,
        (StoreType.Text or StoreType.Json, "jsonb_recv") => NpgsqlDbType.Jsonb,
        (StoreType.Bytes, "bytearecv") => NpgsqlDbType.Bytea,
        (StoreType.Guid, "uuid_recv") => NpgsqlDbType.Uuid,
        (StoreType.DateTime or StoreType.DateTimeOffset, "timestamptz_recv") => NpgsqlDbType.TimestampTz,
        (StoreType.ZonelessDateTime, "timestamp_recv") => NpgsqlDbType.Timestamp,
        (StoreType.DateOnly, "date_recv") => NpgsqlDbType.Date,
        (StoreType.TimeOnly, "time_recv") => NpgsqlDbType.Time,
        (StoreType.TimeSpan, "interval_recv") => NpgsqlDbType.Interval,
        ( > StoreType.Json, _) when receiver == PostgresTypes.Name(type) => Compound,
        _ => NpgsqlDbType.Unknown,
    };

    private static Task WriteAsync(NpgsqlBinaryImporter copy, in SqlValue value, NpgsqlDbType type, CancellationToken token) => type switch
    {
        _ when value.IsNull => copy.WriteNullAsync(token),
        NpgsqlDbType.Smallint => copy.WriteAsync((short)value.Int64, type, token),
        NpgsqlDbType.Integer => copy.WriteAsync((int)value.Int64, type, token),
        NpgsqlDbType.Bigint => copy.WriteAsync(value.Int64, type, token),
        NpgsqlDbType.Numeric => copy.WriteAsync(value.Decimal, type, token),
        NpgsqlDbType.Real => copy.WriteAsync((float)value.Double, type, token),
        NpgsqlDbType.Double => copy.WriteAsync(value.Double, type, token),
        NpgsqlDbType.Boolean => copy.WriteAsync(value.Boolean, type, token),
        NpgsqlDbType.Text or NpgsqlDbType.Jsonb => copy.WriteAsync(PostgresBinder.Text(value), type, token),
        NpgsqlDbType.Bytea => copy.WriteAsync(value.Bytes, type, token),
        NpgsqlDbType.Uuid => copy.WriteAsync(value.Guid, type, token),
        NpgsqlDbType.TimestampTz or NpgsqlDbType.Timestamp => copy.WriteAsync(value.DateTime, type, token),
        NpgsqlDbType.Date => copy.WriteAsync(value.DateOnly, type, token),
        NpgsqlDbType.Time => copy.WriteAsync(value.TimeOnly, type, token),
        Compound when PostgresBinder.Create(value) is var typed => copy.WriteAsync(typed.Value, typed.NpgsqlDbType, token),
        _ => copy.WriteAsync(value.TimeSpan, type, token),
    };
}
