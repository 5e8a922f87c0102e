using System.Data;
using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Keelson.Tests.Connections;

public class AdoptionTests
{
    [Theory, EveryEngine]
    public async Task The_driver_s_own_connection_string_opens(TestEngine engine)
    {
        var (owner, connectionString, _) = await CreateAsync(engine);
        await using var db = Database.Open(connectionString);

        await db.Crates.InsertAsync(Crate.Of("a"));

        Assert.Equal(["a"], await owner.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task A_data_source_outlives_the_database_over_it(TestEngine engine)
    {
        var (_, _, source) = await CreateAsync(engine);

        await using (var db = Database.Open(source))
        {
            await db.Crates.InsertManyAsync([Crate.Of("a", fee: 0.1m), Crate.Of("b", fee: 0.2m)]);
            Assert.Equal(0.3m, await db.Crates.SumAsync(c => c.Fee));
        }

        await using var count = source.CreateCommand("select count(*) from crates");
        Assert.Equal(2L, await count.ExecuteScalarAsync());
    }

    [Theory, EveryEngine]
    public async Task A_connection_is_left_open_or_closed_as_it_was(TestEngine engine)
    {
        var (_, _, source) = await CreateAsync(engine);
        await using var connection = source.CreateConnection();
        await using var db = Database.Open(connection);

        await db.TransactAsync(tx => tx.Crates.InsertAsync(Crate.Of("a")));
        Assert.Equal(ConnectionState.Closed, connection.State);

        await connection.OpenAsync();
        Assert.Equal(["a"], await db.Crates.LabelsAsync());
        Assert.Equal(ConnectionState.Open, connection.State);
    }

    [Theory, EveryEngine]
    public async Task Work_over_the_program_s_transaction_shares_its_fate(TestEngine engine)
    {
        var (owner, _, source) = await CreateAsync(engine);
        await using var connection = await source.OpenConnectionAsync();

        foreach (var commit in (bool[])[false, true])
        {
            await using var transaction = await connection.BeginTransactionAsync();
            await using var db = Database.Open(transaction);
            await db.Crates.InsertManyAsync([Crate.Of($"batch {commit}")]);
            await db.TransactAsync(tx => tx.Crates.InsertAsync(Crate.Of($"nested {commit}")));
            await (commit ? transaction.CommitAsync() : transaction.RollbackAsync());

            await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.InsertAsync(Crate.Of("late")));
        }

        Assert.Equal(["batch True", "nested True"], await owner.Crates.LabelsAsync());
    }

    private static async Task<(Database Owner, string ConnectionString, DbDataSource Source)> CreateAsync(TestEngine engine)
    {
        var url = await engine.CreateAsync();
        var owner = TestScope.Own(Database.Open(url));
        await owner.SyncSchemaAsync();
        var text = engine.ConnectionString(url);
        return (
            owner,
            text,
            TestScope.Own(engine.Pick<DbProviderFactory>(SqliteFactory.Instance, NpgsqlFactory.Instance).CreateDataSource(text)));
    }
}
