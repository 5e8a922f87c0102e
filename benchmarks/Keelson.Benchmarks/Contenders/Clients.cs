using System.Data.Common;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Keelson.Benchmarks;

/// <summary>What a program would keep for as long as it runs, for each contender.</summary>
internal sealed class Clients(Site site, Database keelson, IAdo ado, DbDataSource pool, Action<DbContextOptionsBuilder> useEngine)
    : IAsyncDisposable
{
    public Site Site => site;

    public Database Keelson => keelson;

    public IAdo Ado => ado;

    public PooledDbContextFactory<ItemContext> EFCore { get; } = ItemContext.Pool(useEngine);

    /// <summary>SQLite's asynchronous calls only wrap its synchronous ones, so the peers are at their best with those.</summary>
    public bool IsSqlite { get; } = site is SqliteSite;

    /// <summary>A connection from the driver's pool, for Dapper.</summary>
    public ValueTask<DbConnection> OpenAsync() => IsSqlite ? new(pool.OpenConnection()) : pool.OpenConnectionAsync();

    public async ValueTask DisposeAsync()
    {
        ado.Dispose();
        await keelson.DisposeAsync();
        await pool.DisposeAsync();
    }
}

/// <summary>Hand-written ADO.NET: one connection that stays open, and commands that stay prepared.</summary>
internal interface IAdo : IDisposable
{
    DbConnection Connection { get; }
}
