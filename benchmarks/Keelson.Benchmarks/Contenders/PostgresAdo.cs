using System.Data.Common;
using Npgsql;

namespace Keelson.Benchmarks;

internal sealed class PostgresAdo : IAdo
{
    private readonly NpgsqlDataSource _source;
    private readonly NpgsqlConnection _connection;

    public PostgresAdo(string connectionString)
    {
        _source = NpgsqlDataSource.Create(connectionString);
        _connection = _source.OpenConnection();
        ByKey = Prepare($"{Item.Select} where id = $1", Of(0L));
        ByCategory = Prepare($"{Item.Select} where category = $1", Of(0));
        ByShop = Prepare($"{Basket.Join} $1 order by b.id", Of(0));
        All = Prepare(Item.Select);
        InsertOne = Prepare(
            $"{Item.Insert} values ($1, $2, $3, $4, $5, $6, $7) returning id",
            Of(""), Of(""), Of(0), Of(0m), Of(0.0), Of(false), Of(DateTime.UnixEpoch));
        ReserveKeys = Prepare(
            "select array(select nextval((select pg_get_serial_sequence('items', 'id')::regclass)) from generate_series(1, $1))", Of(0));
    }

    public DbConnection Connection => _connection;

    public NpgsqlCommand ByKey { get; }

    public NpgsqlCommand ByCategory { get; }

    public NpgsqlCommand ByShop { get; }

    public NpgsqlCommand All { get; }

    public NpgsqlCommand InsertOne { get; }

    public NpgsqlCommand ReserveKeys { get; }

    public static void Set<T>(NpgsqlCommand command, int index, T value) =>
        ((NpgsqlParameter<T>)command.Parameters[index]).TypedValue = value;

    public static Item Read(NpgsqlDataReader row) => new()
    {
        Id = row.GetInt64(0),
        Name = row.GetString(1),
        Note = row.IsDBNull(2) ? null : row.GetString(2),
        Category = row.GetInt32(3),
        Price = row.GetDecimal(4),
        Weight = row.GetDouble(5),
        Active = row.GetBoolean(6),
        CreatedAt = row.GetDateTime(7),
    };

    public static async ValueTask<List<Item>> ReadAllAsync(NpgsqlCommand command)
    {
        await using var reader = await command.ExecuteReaderAsync();
        List<Item> items = [];
        while (await reader.ReadAsync())
        {
            items.Add(Read(reader));
        }

        return items;
    }

    public Task<NpgsqlBinaryImporter> CopyAsync() =>
        _connection.BeginBinaryImportAsync(
            "copy items (id, name, note, category, price, weight, active, created_at) from stdin (format binary)");

    public Task<NpgsqlBinaryImporter> CopyWithoutKeysAsync() => _connection.BeginBinaryImportAsync(
        "copy items (name, note, category, price, weight, active, created_at) from stdin (format binary)");

    public void Dispose()
    {
        _connection.Dispose();
        _source.Dispose();
    }

    private static NpgsqlParameter<T> Of<T>(T value) => new() { TypedValue = value };

    private NpgsqlCommand Prepare(string sql, params NpgsqlParameter[] parameters)
    {
        var command = new NpgsqlCommand(sql, _connection);
        command.Parameters.AddRange(parameters);
        command.Prepare();
        return command;
    }
}
