using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace Keelson.Benchmarks;

internal sealed class SqliteAdo : IAdo
{
    private readonly SqliteConnection _connection;

    public SqliteAdo(string connectionString)
    {
        _connection = new(connectionString);
        _connection.Open();
        ByKey = Prepare($"{Item.Select} where id = $id", "$id");
        ByCategory = Prepare($"{Item.Select} where category = $category", "$category");
        ByShop = Prepare($"{Basket.Join} $shop order by b.id", "$shop");
        All = Prepare(Item.Select);
        InsertOne = Prepare($"{Item.Insert} values ($a, $b, $c, $d, $e, $f, $g)", "$a", "$b", "$c", "$d", "$e", "$f", "$g");
    }

    public DbConnection Connection => _connection;

    public SqliteCommand ByKey { get; }

    public SqliteCommand ByCategory { get; }

    public SqliteCommand ByShop { get; }

    public SqliteCommand All { get; }

    private SqliteCommand InsertOne { get; }

    public static Item Read(SqliteDataReader row) => new()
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

    public static List<Item> ReadAll(SqliteCommand command)
    {
        using var reader = command.ExecuteReader();
        List<Item> items = [];
        while (reader.Read())
        {
            items.Add(Read(reader));
        }

        return items;
    }

    public Item Insert(Item item, SqliteTransaction? transaction = null)
    {
        var values = InsertOne.Parameters;
        values[0].Value = item.Name;
        values[1].Value = item.Note ?? (object)DBNull.Value;
        values[2].Value = item.Category;
        values[3].Value = item.Price;
        values[4].Value = item.Weight;
        values[5].Value = item.Active;
        values[6].Value = item.CreatedAt;
        InsertOne.Transaction = transaction;
        InsertOne.ExecuteNonQuery();
        item.Id = SQLitePCL.raw.sqlite3_last_insert_rowid(_connection.Handle);
        return item;
    }

    public SqliteTransaction Begin() => _connection.BeginTransaction();

    public void Dispose() => _connection.Dispose();

    private SqliteCommand Prepare(string sql, params string[] parameters)
    {
        var command = new SqliteCommand(sql, _connection);
        command.Parameters.AddRange(parameters.Select(name => new SqliteParameter { ParameterName = name }));
        command.Prepare();
        return command;
    }
}
