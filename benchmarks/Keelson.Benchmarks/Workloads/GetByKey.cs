namespace Keelson.Benchmarks;

internal sealed class GetByKey : ItemWorkload<long, Item?>
{
    private const string Query = $"{Item.Select} where id = @id";

    public override string Name => "Get by key";

    protected override long Input(int operation) => (operation * 7919L % Item.Seeded) + 1;

    protected override IEnumerable<Item> Expected(List<Item> table, long id) => table.Where(item => item.Id == id);

    protected override Task<Item?> WithKeelsonAsync(Database db, long id) => db.Items.FindAsync(id);

    protected override Item? WithAdo(SqliteAdo ado, long id)
    {
        ado.ByKey.Parameters[0].Value = id;
        using var reader = ado.ByKey.ExecuteReader();
        return reader.Read() ? SqliteAdo.Read(reader) : null;
    }

    protected override async ValueTask<Item?> WithAdoAsync(PostgresAdo ado, long id)
    {
        PostgresAdo.Set(ado.ByKey, 0, id);
        await using var reader = await ado.ByKey.ExecuteReaderAsync();
        return await reader.ReadAsync() ? PostgresAdo.Read(reader) : null;
    }

    protected override async ValueTask<Item?> WithDapperAsync(Clients clients, long id)
    {
        await using var connection = await clients.OpenAsync();
        return clients.IsSqlite
            ? connection.QueryFirstOrDefault<Item>(Query, new { id })
            : await connection.QueryFirstOrDefaultAsync<Item>(Query, new { id });
    }

    protected override async ValueTask<Item?> WithEFCoreAsync(Clients clients, long id)
    {
        await using var context = clients.EFCore.CreateDbContext();
        return clients.IsSqlite
            ? context.Items.FirstOrDefault(item => item.Id == id)
            : await context.Items.FirstOrDefaultAsync(item => item.Id == id);
    }
}
