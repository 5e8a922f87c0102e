namespace Keelson.Benchmarks;

internal sealed class InsertOne : ItemWorkload<Item, Item>
{
    // On SQLite a RETURNING that is not read to its end skips the checkpoints that the other contenders pay for.
    public const string ForSqlite = $"{Insert}; select last_insert_rowid()";
    private const string ForPostgres = $"{Insert} returning id";
    private const string Insert = $"{Item.Insert} values (@Name, @Note, @Category, @Price, @Weight, @Active, @CreatedAt)";

    public override string Name => "Insert one";

    public override bool Writes => true;

    protected override Item Input(int operation) => Item.Numbered(operation);

    protected override IEnumerable<Item> Expected(List<Item> table, Item item) => table;

    protected override Task<Item> WithKeelsonAsync(Database db, Item item) => db.Items.InsertAsync(item);

    protected override Item WithAdo(SqliteAdo ado, Item item) => ado.Insert(item);

    protected override async ValueTask<Item> WithAdoAsync(PostgresAdo ado, Item item)
    {
        var command = ado.InsertOne;
        PostgresAdo.Set(command, 0, item.Name);
        PostgresAdo.Set(command, 1, item.Note);
        PostgresAdo.Set(command, 2, item.Category);
        PostgresAdo.Set(command, 3, item.Price);
        PostgresAdo.Set(command, 4, item.Weight);
        PostgresAdo.Set(command, 5, item.Active);
        PostgresAdo.Set(command, 6, item.CreatedAt);
        item.Id = (long)(await command.ExecuteScalarAsync())!;
        return item;
    }

    protected override async ValueTask<Item> WithDapperAsync(Clients clients, Item item)
    {
        await using var connection = await clients.OpenAsync();
        item.Id = clients.IsSqlite
            ? connection.ExecuteScalar<long>(ForSqlite, item)
            : await connection.ExecuteScalarAsync<long>(ForPostgres, item);
        return item;
    }

    protected override async ValueTask<Item> WithEFCoreAsync(Clients clients, Item item)
    {
        await using var context = clients.EFCore.CreateDbContext();
        context.Add(item);
        _ = clients.IsSqlite ? context.SaveChanges() : await context.SaveChangesAsync();
        return item;
    }
}
