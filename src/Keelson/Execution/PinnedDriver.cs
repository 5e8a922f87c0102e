using System.Data;

namespace Keelson;

/// <summary>Lends out one connection that someone else has rented, and keeps it from going back to the pool.</summary>
internal sealed class PinnedDriver(Connection connection) : Driver
{
    private readonly Loan _loan = new(connection);

    public override bool HasOneConnection => true;

    public override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken) => new(_loan);

    protected override void Close()
    {
    }

    private sealed class Loan(Connection inner) : Connection
    {
        public override bool IsTransactionAborted => inner.IsTransactionAborted;

        public override ValueTask<Cursor> OpenAsync(Command command, CancellationToken cancellationToken) =>
            inner.OpenAsync(command, cancellationToken);

        public override ValueTask<Outcome> ExecuteAsync(Command command, CancellationToken cancellationToken) =>
            inner.ExecuteAsync(command, cancellationToken);

        public override ValueTask ExecuteAllAsync(
            ReadOnlyMemory<Command> commands, Memory<Outcome> outcomes, CancellationToken cancellationToken) =>
            inner.ExecuteAllAsync(commands, outcomes, cancellationToken);

        public override ValueTask ReadAllAsync(
            ReadOnlyMemory<Command> commands, Func<int, Cursor, CancellationToken, ValueTask> read, CancellationToken cancellationToken) =>
            inner.ReadAllAsync(commands, read, cancellationToken);

        public override ValueTask<Loader?> FindLoaderAsync(
            TableName table, ImmutableArray<(string Name, StoreType Type)> columns, CancellationToken cancellationToken) =>
            inner.FindLoaderAsync(table, columns, cancellationToken);

        public override ValueTask<bool> TryBeginAsync(IsolationLevel isolation, CancellationToken cancellationToken) =>
            inner.TryBeginAsync(isolation, cancellationToken);

        public override ValueTask<bool> TryBeginSnapshotAsync(CancellationToken cancellationToken) =>
            inner.TryBeginSnapshotAsync(cancellationToken);

        public override ValueTask SaveAsync(string savepoint, CancellationToken cancellationToken) =>
            inner.SaveAsync(savepoint, cancellationToken);

        public override ValueTask CommitAsync(string? savepoint, CancellationToken cancellationToken) =>
            inner.CommitAsync(savepoint, cancellationToken);

        public override ValueTask RollbackAsync(string? savepoint) => inner.RollbackAsync(savepoint);

        public override ValueTask ReturnAsync() => default;
    }
}
