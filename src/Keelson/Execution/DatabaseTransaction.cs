using System.Data;

namespace Keelson;

/// <summary>
/// A transaction, or a savepoint inside one. It runs one statement at a time, and rolls back when disposed unless it was committed.
/// </summary>
public sealed class DatabaseTransaction : Executor, IAsyncDisposable
{
    private static long savepoints;

    private readonly Connection _connection;
    private readonly DatabaseTransaction? _parent;
    private readonly DatabaseTransaction _root;
    private readonly IsolationLevel _isolation;
    private readonly string? _savepoint;
    private DatabaseTransaction? _child;
    private int _busy;
    private bool _ended;

    private DatabaseTransaction(Executor owner, Connection connection, IsolationLevel isolation, string? savepoint)
        : base(owner.Engine, owner.Options)
    {
        (_connection, _isolation, _savepoint) = (connection, isolation, savepoint);
        Owner = owner.Owner;
        _parent = owner as DatabaseTransaction;
        _root = _parent?._root ?? this;
    }

    internal override Database Owner { get; }

    internal bool HasEnded => _ended || _parent is { HasEnded: true };

    /// <summary>
    /// Makes the transaction's work permanent or, for a savepoint, part of the enclosing transaction. If it throws, the work is rolled
    /// back.
    /// </summary>
    public async Task CommitAsync(CancellationToken cancellationToken = default)
    {
        if (_child is { HasEnded: false })
        {
            throw new InvalidOperationException(
                "Cannot commit: a transaction nested in this one is still open. Commit or dispose that one first.");
        }

        Enter();
        try
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (_connection.IsTransactionAborted)
            {
                throw Failures.TransactionAborted();
            }

            await _connection.CommitAsync(_savepoint, cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            await DisposeAsync().ConfigureAwait(false);
            throw;
        }

        await EndAsync().ConfigureAwait(false);
    }

    /// <summary>Undoes the transaction's work. A rollback cannot be cancelled, so it takes no token.</summary>
    public Task RollbackAsync()
    {
        RequireOpen();
        return DisposeAsync().AsTask();
    }

    /// <summary>Rolls back, unless the transaction has ended.</summary>
    public async ValueTask DisposeAsync()
    {
        if (HasEnded)
        {
            return;
        }

        try
        {
            await _connection.RollbackAsync(_savepoint).ConfigureAwait(false);
        }
        finally
        {
            await EndAsync().ConfigureAwait(false);
        }
    }

    internal static async Task<DatabaseTransaction> StartAsync(
        Database database, ValueTask<Connection> renting, IsolationLevel isolation, CancellationToken cancellationToken)
    {
        var connection = await renting.ConfigureAwait(false);
        try
        {
            var began = await connection.TryBeginAsync(isolation, cancellationToken).ConfigureAwait(false);
            var savepoint = began
                ? null
                : await SaveAsync(connection, IsolationLevel.Unspecified, isolation, cancellationToken).ConfigureAwait(false);
            return new(database, connection, isolation, savepoint);
        }
        catch
        {
            await connection.ReturnAsync().ConfigureAwait(false);
            throw;
        }
    }

    internal override async Task<DatabaseTransaction> StartAsync(IsolationLevel isolation, CancellationToken cancellationToken)
    {
        if (_child is { HasEnded: false })
        {
            throw new InvalidOperationException("A transaction nested in this one is still open. Use that one, or end it first.");
        }

        await RentAsync(Access.Session, cancellationToken).ConfigureAwait(false);
        try
        {
            return _child = new(
                this,
                _connection,
                _isolation,
                await SaveAsync(_connection, _isolation, isolation, cancellationToken).ConfigureAwait(false));
        }
        finally
        {
            Leave();
        }
    }

    internal override void RequireOpen()
    {
        if (HasEnded)
        {
            throw new InvalidOperationException("The transaction has ended. Use the database, or begin another.");
        }
    }

    internal override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Enter();
        if (_connection.IsTransactionAborted)
        {
            Leave();
            throw Failures.TransactionAborted();
        }

        return new(_connection);
    }

    internal override ValueTask ReturnAsync(Connection connection)
    {
        Leave();
        return default;
    }

    private static async ValueTask<string> SaveAsync(
        Connection connection, IsolationLevel outer, IsolationLevel wanted, CancellationToken cancellationToken)
    {
        if (wanted != IsolationLevel.Unspecified && wanted != outer)
        {
            throw new InvalidOperationException(
                $"A nested transaction cannot change the isolation level. Begin the outermost one as {wanted}.");
        }

        var name = FormattableString.Invariant($"keelson_{Interlocked.Increment(ref savepoints)}");
        await connection.SaveAsync(name, cancellationToken).ConfigureAwait(false);
        return name;
    }

    private void Enter()
    {
        RequireOpen();
        if (Interlocked.Exchange(ref _root._busy, 1) == 1)
        {
            throw new InvalidOperationException(
                "The transaction is running another statement. Await each before the next, and finish or buffer a stream before going on.");
        }
    }

    private void Leave() => Volatile.Write(ref _root._busy, 0);

    private ValueTask EndAsync()
    {
        _ended = true;
        Leave();
        return _parent is null ? _connection.ReturnAsync() : default;
    }
}
