using System.Data;
using System.Data.Common;

namespace Keelson;

/// <summary>A database. It is thread-safe and meant to live as long as the program; opening it does no I/O.</summary>
public sealed class Database : Executor, IAsyncDisposable, IDisposable
{
    private volatile bool _disposed;

    internal Database(Engine engine, Driver driver, DatabaseOptions options)
        : base(engine, options) => Driver = driver;

    internal Driver Driver { get; }

    internal override Database Owner => this;

    internal override bool BuffersStreams => Driver.HasOneConnection;

    /// <summary>Opens a database by its URL, such as <c>sqlite:app.db</c>, or by its driver's connection string.</summary>
    public static Database Open(string url) => Open(new DatabaseOptions { Url = url });

    /// <summary>Opens the database that some options name.</summary>
    public static Database Open(DatabaseOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var (engine, driver) = EngineChoice.Open(options);
        return new(engine, driver, options);
    }

    /// <summary>Opens a database over a data source, which stays the program's to dispose.</summary>
    public static Database Open(DbDataSource dataSource, DatabaseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(dataSource);
        using var sample = dataSource.CreateConnection();
        var engine = EngineChoice.For(sample, options ??= DatabaseOptions.Default);
        return new(engine, engine.Open(dataSource), options);
    }

    /// <summary>Opens a database over one connection, which stays the program's. If it is closed, it is opened for each use.</summary>
    public static Database Open(DbConnection connection, DatabaseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(connection);
        return Over(connection, null, options ?? DatabaseOptions.Default);
    }

    /// <summary>Opens a database whose statements run in a transaction, which stays the program's to commit.</summary>
    public static Database Open(DbTransaction transaction, DatabaseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(transaction);
        var connection = transaction.Connection ?? throw new ArgumentException("The transaction has ended.", nameof(transaction));
        return Over(connection, transaction, options ?? DatabaseOptions.Default);
    }

    /// <summary>Closes the connections that the database owns.</summary>
    public void Dispose()
    {
        _disposed = true;
        Driver.Dispose();
    }

    /// <summary>Closes the connections that the database owns.</summary>
    public ValueTask DisposeAsync()
    {
        Dispose();
        return default;
    }

    internal override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        cancellationToken.ThrowIfCancellationRequested();
        return Driver.RentAsync(access, cancellationToken);
    }

    internal override ValueTask ReturnAsync(Connection connection) => connection.ReturnAsync();

    // Not async: a driver may mark the calling flow as the transaction's owner, and an async method would undo that on return.
    internal override Task<DatabaseTransaction> StartAsync(IsolationLevel isolation, CancellationToken cancellationToken) =>
        DatabaseTransaction.StartAsync(this, RentAsync(Access.Session, cancellationToken), isolation, cancellationToken);

    private static Database Over(DbConnection connection, DbTransaction? transaction, DatabaseOptions options)
    {
        var engine = EngineChoice.For(connection, options);
        return new(engine, engine.Open(connection, transaction), options);
    }
}
