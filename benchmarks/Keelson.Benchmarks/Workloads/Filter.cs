namespace Keelson.Benchmarks;

internal sealed class Filter : ItemWorkload<int, List<Item>>
{
    private const string Query = $"{Item.Select} where category = @category";

    public override string Name => "Filter, 20 rows";

    protected override int Input(int operation) => operation % Item.Categories;

    protected override IEnumerable<Item> Expected(List<Item> table, int category) => table.Where(item => item.Category == category);

    protected override Task<List<Item>> WithKeelsonAsync(Database db, int category) =>
        db.Items.Where(item => item.Category == category).ToListAsync();

    protected override List<Item> WithAdo(SqliteAdo ado, int category)
    {
        ado.ByCategory.Parameters[0].Value = category;
        return SqliteAdo.ReadAll(ado.ByCategory);
    }

    protected override ValueTask<List<Item>> WithAdoAsync(PostgresAdo ado, int category)
    {
        PostgresAdo.Set(ado.ByCategory, 0, category);
        return PostgresAdo.ReadAllAsync(ado.ByCategory);
    }

    protected override async ValueTask<List<Item>> WithDapperAsync(Clients clients, int category)
    {
        await using var connection = await clients.OpenAsync();
        var values = new { category };
        return (clients.IsSqlite ? connection.Query<Item>(Query, values) : await connection.QueryAsync<Item>(Query, values)).AsList();
    }

    protected override async ValueTask<List<Item>> WithEFCoreAsync(Clients clients, int category)
    {
        await using var context = clients.EFCore.CreateDbContext();
        var query = context.Items.Where(item => item.Category == category);
        return clients.IsSqlite ? query.ToList() : await query.ToListAsync();
    }
}
