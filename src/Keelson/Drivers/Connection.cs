using System.Data;

namespace Keelson.Infrastructure;

/// <summary>A rented connection. It has one user, runs one statement at a time, and throws only portable exceptions.</summary>
public abstract class Connection
{
    /// <summary>Whether a failure has ended or spoiled the transaction that was begun, so that nothing more can run in it.</summary>
    public abstract bool IsTransactionAborted { get; }

    /// <summary>Lets statements take any time until the connection is returned, as those of scripts and migrations may.</summary>
    public virtual void LiftTimeout()
    {
    }

    /// <summary>Runs a statement that gives rows.</summary>
    public abstract ValueTask<Cursor> OpenAsync(Command command, CancellationToken cancellationToken);

    /// <summary>Runs a statement to its end.</summary>
    public abstract ValueTask<Outcome> ExecuteAsync(Command command, CancellationToken cancellationToken);

    /// <summary>Runs statements in order, in one round trip if the driver can, and stops at the first failure.</summary>
    public virtual async ValueTask ExecuteAllAsync(
        ReadOnlyMemory<Command> commands, Memory<Outcome> outcomes, CancellationToken cancellationToken)
    {
        for (var i = 0; i < commands.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var outcome = await ExecuteAsync(commands.Span[i], cancellationToken).ConfigureAwait(false);
            outcomes.Span[i] = outcome;
        }
    }

    /// <summary>Runs statements that all give rows, in one round trip if the driver can, and hands over each result.</summary>
    public virtual async ValueTask ReadAllAsync(
        ReadOnlyMemory<Command> commands, Func<int, Cursor, CancellationToken, ValueTask> read, CancellationToken cancellationToken)
    {
        for (var i = 0; i < commands.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var cursor = await OpenAsync(commands.Span[i], cancellationToken).ConfigureAwait(false);
            try
            {
                await read(i, cursor, cancellationToken).ConfigureAwait(false);
            }
            finally
            {
                await cursor.CloseAsync().ConfigureAwait(false);
            }
        }
    }

    /// <summary>The engine's way to load some columns of a table, or null if it has none that is faster than inserts.</summary>
    public virtual ValueTask<Loader?> FindLoaderAsync(
        TableName table, ImmutableArray<(string Name, StoreType Type)> columns, CancellationToken cancellationToken) => default;

    /// <summary>Begins a transaction, unless the connection is in one already.</summary>
    /// <returns>Whether it began one; if not, the caller sets a savepoint.</returns>
    public abstract ValueTask<bool> TryBeginAsync(IsolationLevel isolation, CancellationToken cancellationToken);

    /// <summary>
    /// Begins a transaction whose reads all see one state and hold up no writer, unless the connection is in one already.
    /// </summary>
    /// <returns>Whether it began one.</returns>
    public virtual ValueTask<bool> TryBeginSnapshotAsync(CancellationToken cancellationToken) =>
        TryBeginAsync(IsolationLevel.RepeatableRead, cancellationToken);

    /// <summary>Sets a savepoint.</summary>
    public abstract ValueTask SaveAsync(string savepoint, CancellationToken cancellationToken);

    /// <summary>Commits the transaction or, given a savepoint, keeps the work done since and forgets the savepoint.</summary>
    public abstract ValueTask CommitAsync(string? savepoint, CancellationToken cancellationToken);

    /// <summary>
    /// Undoes the transaction, or the work since a savepoint, closing any open cursor. It is not an error if a failure has done so already.
    /// </summary>
    public abstract ValueTask RollbackAsync(string? savepoint);

    /// <summary>Gives the connection back to its driver.</summary>
    public abstract ValueTask ReturnAsync();
}

/// <summary>What a statement did.</summary>
/// <param name="Rows">How many rows it inserted, matched for update, or deleted.</param>
/// <param name="Key">The key that it generated, if it has a <see cref="Statement.ReportedKey"/>.</param>
public readonly record struct Outcome(long Rows, long Key = 0);
