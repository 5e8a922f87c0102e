using System.Data;
using Npgsql;

namespace Keelson.Postgres;

/// <summary>Runs on the program's own connection, and leaves it open or closed as it found it.</summary>
internal sealed class BorrowingDriver(NpgsqlConnection connection, NpgsqlTransaction? transaction) : Driver
{
    public override bool MayBeInTransaction => true;

    public override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken)
    {
        if (transaction is not null && HasEnded(transaction))
        {
            throw new InvalidOperationException("The transaction that this database was opened over has ended.");
        }

        return connection.State == ConnectionState.Open
            ? new(new PostgresSession(connection, openedHere: false))
            : PostgresSession.OpenAsync(connection, resets: false, cancellationToken);
    }

    protected override void Close()
    {
    }

    // Npgsql tells that a transaction has ended only by refusing to give its level.
    private static bool HasEnded(NpgsqlTransaction transaction)
    {
        try
        {
            _ = transaction.IsolationLevel;
            return false;
        }
        catch (InvalidOperationException)
        {
            return true;
        }
    }
}
