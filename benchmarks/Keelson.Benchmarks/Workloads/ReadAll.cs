namespace Keelson.Benchmarks;

internal sealed class ReadAll : ItemWorkload<int, List<Item>>
{
    public override string Name => "Read 10,000";

    protected override int Input(int operation) => operation;

    protected override IEnumerable<Item> Expected(List<Item> table, int input) => table;

    protected override Task<List<Item>> WithKeelsonAsync(Database db, int input) => db.Items.ToListAsync();

    protected override List<Item> WithAdo(SqliteAdo ado, int input) => SqliteAdo.ReadAll(ado.All);

    protected override ValueTask<List<Item>> WithAdoAsync(PostgresAdo ado, int input) => PostgresAdo.ReadAllAsync(ado.All);

    protected override async ValueTask<List<Item>> WithDapperAsync(Clients clients, int input)
    {
        await using var connection = await clients.OpenAsync();
        return (clients.IsSqlite ? connection.Query<Item>(Item.Select) : await connection.QueryAsync<Item>(Item.Select)).AsList();
    }

    protected override async ValueTask<List<Item>> WithEFCoreAsync(Clients clients, int input)
    {
        await using var context = clients.EFCore.CreateDbContext();
        return clients.IsSqlite ? context.Items.ToList() : await context.Items.ToListAsync();
    }
}
