using NpgsqlTypes;

namespace Keelson.Benchmarks;

/// <summary>Inserts 10,000 items, all or none, and gives each its key.</summary>
internal sealed class InsertMany : ItemWorkload<List<Item>, List<Item>>
{
    private const string FromArrays =
        $"{Item.Insert} select * from unnest(@names, @notes, @categories, @prices, @weights, @actives, @times) returning id";

    public override string Name => "Insert 10,000";

    public override bool Writes => true;

    /// <summary>Dapper's parameters for PostgreSQL: an array for each column.</summary>
    public static object Arrays(List<Item> items) => new
    {
        names = items.Select(item => item.Name).ToArray(),
        notes = items.Select(item => item.Note).ToArray(),
        categories = items.Select(item => item.Category).ToArray(),
        prices = items.Select(item => item.Price).ToArray(),
        weights = items.Select(item => item.Weight).ToArray(),
        actives = items.Select(item => item.Active).ToArray(),
        times = items.Select(item => item.CreatedAt).ToArray(),
    };

    protected override List<Item> Input(int operation) => Item.Many(10_000);

    protected override IEnumerable<Item> Expected(List<Item> table, List<Item> items) => table;

    protected override async Task<List<Item>> WithKeelsonAsync(Database db, List<Item> items)
    {
        await db.Items.InsertManyAsync(items);
        return items;
    }

    protected override List<Item> WithAdo(SqliteAdo ado, List<Item> items)
    {
        using var transaction = ado.Begin();
        items.ForEach(item => ado.Insert(item, transaction));
        transaction.Commit();
        return items;
    }

    // COPY returns nothing, so the keys are taken from the sequence first.
    protected override async ValueTask<List<Item>> WithAdoAsync(PostgresAdo ado, List<Item> items)
    {
        PostgresAdo.Set(ado.ReserveKeys, 0, items.Count);
        var keys = (long[])(await ado.ReserveKeys.ExecuteScalarAsync())!;
        await using var copy = await ado.CopyAsync();
        foreach (var (index, item) in items.Index())
        {
            item.Id = keys[index];
            await copy.StartRowAsync();
            await copy.WriteAsync(item.Id, NpgsqlDbType.Bigint);
            await copy.WriteAsync(item.Name, NpgsqlDbType.Text);
            await copy.WriteAsync(item.Note, NpgsqlDbType.Text);
            await copy.WriteAsync(item.Category, NpgsqlDbType.Integer);
            await copy.WriteAsync(item.Price, NpgsqlDbType.Numeric);
            await copy.WriteAsync(item.Weight, NpgsqlDbType.Double);
            await copy.WriteAsync(item.Active, NpgsqlDbType.Boolean);
            await copy.WriteAsync(item.CreatedAt, NpgsqlDbType.TimestampTz);
        }

        await copy.CompleteAsync();
        return items;
    }

    protected override async ValueTask<List<Item>> WithDapperAsync(Clients clients, List<Item> items)
    {
        await using var connection = await clients.OpenAsync();
        if (clients.IsSqlite)
        {
            using var transaction = connection.BeginTransaction();
            items.ForEach(item => item.Id = connection.ExecuteScalar<long>(InsertOne.ForSqlite, item, transaction));
            transaction.Commit();
            return items;
        }

        var keys = await connection.QueryAsync<long>(FromArrays, Arrays(items));
        foreach (var (item, key) in items.Zip(keys))
        {
            item.Id = key;
        }

        return items;
    }

    protected override async ValueTask<List<Item>> WithEFCoreAsync(Clients clients, List<Item> items)
    {
        await using var context = clients.EFCore.CreateDbContext();
        context.AddRange(items);
        _ = clients.IsSqlite ? context.SaveChanges() : await context.SaveChangesAsync();
        return items;
    }
}
