namespace Keelson.Benchmarks;

/// <summary>A throwaway database of one engine, which all contenders share.</summary>
internal abstract class Site : IAsyncDisposable
{
    public abstract string Name { get; }

    /// <summary>The harness's own way in, apart from the contenders'.</summary>
    public Database Db { get; private set; } = null!;

    public async Task CreateAsync()
    {
        Db = Database.Open(await CreateDatabaseAsync());
        await Db.SyncSchemaAsync();
        await Db.Baskets.SaveGraphAsync(Basket.All());
    }

    public async Task SeedAsync()
    {
        await EmptyAsync();
        await Db.Items.InsertManyAsync(Item.Many(Item.Seeded));
        await SettleAsync();
    }

    /// <summary>Opens new connections for every contender, and checks that their writes would be equally durable.</summary>
    public async Task<Clients> ConnectAsync()
    {
        var clients = Connect();
        await using var pooled = await clients.OpenAsync();
        await using var context = clients.EFCore.CreateDbContext();
        await context.Database.OpenConnectionAsync();

        // A transaction is on the connection that Keelson writes with.
        string[] settings =
        [
            await clients.Keelson.TransactAsync(tx => tx.ScalarAsync<string>(Sql.Raw(DurabilityQuery))),
            await clients.Ado.Connection.QuerySingleAsync<string>(DurabilityQuery),
            await pooled.QuerySingleAsync<string>(DurabilityQuery),
            await context.Database.GetDbConnection().QuerySingleAsync<string>(DurabilityQuery),
        ];
        return settings.Distinct().Count() == 1
            ? clients
            : throw new InvalidOperationException($"The contenders differ in durability: {string.Join("; ", settings)}.");
    }

    public async Task<string> DescribeAsync() =>
        $"{Name} {await Db.ScalarAsync<string>(Sql.Raw(VersionQuery))} ({await Db.ScalarAsync<string>(Sql.Raw(DurabilityQuery))})";

    /// <summary>Removes every row and starts the keys from 1 again.</summary>
    public abstract Task EmptyAsync();

    public async ValueTask DisposeAsync()
    {
        Db?.Dispose();
        await DropDatabaseAsync();
    }

    protected abstract string VersionQuery { get; }

    protected abstract string DurabilityQuery { get; }

    /// <summary>Makes the database and gives its URL.</summary>
    protected abstract Task<string> CreateDatabaseAsync();

    protected abstract Task DropDatabaseAsync();

    /// <summary>Does now what the engine would otherwise do after a load, in some contender's time.</summary>
    protected abstract Task SettleAsync();

    protected abstract Clients Connect();
}
