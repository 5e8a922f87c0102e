using NpgsqlTypes;

namespace Keelson.Benchmarks;

/// <summary>Loads 10,000 items, all or none, and needs no keys back.</summary>
internal sealed class BulkLoad : ItemWorkload<List<Item>, List<Item>>
{
    private const string ForSqlite = $"{Item.Insert} values (@Name, @Note, @Category, @Price, @Weight, @Active, @CreatedAt)";
    private const string FromArrays =
        $"{Item.Insert} select * from unnest(@names, @notes, @categories, @prices, @weights, @actives, @times)";

    public override string Name => "Bulk load 10,000";

    public override bool Writes => true;

    protected override List<Item> Input(int operation) => Item.Many(10_000);

    // Some contenders give the items keys and some do not, so only the other columns are compared.
    protected override IEnumerable<Item> Expected(List<Item> table, List<Item> items) =>
        table.Select((row, i) => row with { Id = items.ElementAtOrDefault(i)?.Id ?? 0 });

    protected override async Task<List<Item>> WithKeelsonAsync(Database db, List<Item> items)
    {
        await db.Items.BulkLoadAsync(items);
        return items;
    }

    protected override List<Item> WithAdo(SqliteAdo ado, List<Item> items)
    {
        using var transaction = ado.Begin();
        items.ForEach(item => ado.Insert(item, transaction));
        transaction.Commit();
        return items;
    }

    protected override async ValueTask<List<Item>> WithAdoAsync(PostgresAdo ado, List<Item> items)
    {
        await using var copy = await ado.CopyWithoutKeysAsync();
        foreach (var item in items)
        {
            await copy.StartRowAsync();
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
            connection.Execute(ForSqlite, items, transaction);
            transaction.Commit();
            return items;
        }

        await connection.ExecuteAsync(FromArrays, InsertMany.Arrays(items));
        return items;
    }

    // EF Core has no load that leaves the keys alone.
    protected override async ValueTask<List<Item>> WithEFCoreAsync(Clients clients, List<Item> items)
    {
        await using var context = clients.EFCore.CreateDbContext();
        context.AddRange(items);
        _ = clients.IsSqlite ? context.SaveChanges() : await context.SaveChangesAsync();
        return items;
    }
}
