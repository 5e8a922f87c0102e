using Microsoft.Data.Sqlite;

namespace Keelson.Benchmarks;

internal sealed class SqliteSite : Site
{
    private readonly string _folder = Path.Combine(Path.GetTempPath(), $"keelson-{Guid.NewGuid():N}");

    public override string Name => "SQLite";

    protected override string VersionQuery => "select sqlite_version()";

    protected override string DurabilityQuery =>
        "select 'journal_mode ' || journal_mode || ', synchronous ' || synchronous from pragma_journal_mode, pragma_synchronous";

    private string ConnectionString =>
        new SqliteConnectionStringBuilder { DataSource = Path.Combine(_folder, "items.db") }.ConnectionString;

    public override Task EmptyAsync() => Db.ExecuteScriptAsync("delete from items; delete from sqlite_sequence");

    protected override Task<string> CreateDatabaseAsync()
    {
        Directory.CreateDirectory(_folder);
        return Task.FromResult(ConnectionString);
    }

    protected override Task DropDatabaseAsync()
    {
        SqliteConnection.ClearAllPools();
        Directory.Delete(_folder, recursive: true);
        return Task.CompletedTask;
    }

    protected override Task SettleAsync() => Db.ExecuteScriptAsync("analyze; pragma wal_checkpoint(truncate)");

    protected override Clients Connect()
    {
        var source = SqliteFactory.Instance.CreateDataSource(ConnectionString);
        return new(
            this, Database.Open(ConnectionString), new SqliteAdo(ConnectionString), source, options => options.UseSqlite(ConnectionString));
    }
}
