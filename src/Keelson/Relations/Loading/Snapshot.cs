using System.Data;
using System.Diagnostics;

namespace Keelson;

/// <summary>Runs several queries on one connection, all of which see the database as the first one did.</summary>
internal sealed class Snapshot(Database database, Connection rented) : Executor(database.Engine, database.Options)
{
    internal override Database Owner => database;

    /// <summary>Runs reads in a snapshot. A transaction that is open already is used as it is, with its own isolation.</summary>
    public static Task<T> RunAsync<T>(Executor executor, Func<Executor, Task<T>> reads, CancellationToken cancellationToken) =>
        executor is Database database ? TakeAsync(database, reads, cancellationToken) : reads(executor);

    internal override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return new(rented);
    }

    internal override ValueTask ReturnAsync(Connection connection) => default;

    internal override Task<DatabaseTransaction> StartAsync(IsolationLevel isolation, CancellationToken cancellationToken) =>
        throw new UnreachableException();

    private static async Task<T> TakeAsync<T>(Database database, Func<Executor, Task<T>> reads, CancellationToken cancellationToken)
    {
        var connection = await database.RentAsync(Access.Read, cancellationToken).ConfigureAwait(false);
        var began = false;
        try
        {
            began = await connection.TryBeginSnapshotAsync(cancellationToken).ConfigureAwait(false);
            var result = await reads(new Snapshot(database, connection)).ConfigureAwait(false);
            if (began)
            {
                await connection.CommitAsync(null, cancellationToken).ConfigureAwait(false);
            }

            return result;
        }
        catch when (began)
        {
            await connection.RollbackAsync(null).ConfigureAwait(false);
            throw;
        }
        finally
        {
            await database.ReturnAsync(connection).ConfigureAwait(false);
        }
    }
}
