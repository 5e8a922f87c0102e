using System.Data;
using Microsoft.Data.Sqlite;

namespace Keelson.Sqlite;

/// <summary>
/// Runs on the program's own connections, and leaves each as it found it: open or closed, with its settings, and no statement kept.
/// </summary>
internal sealed class BorrowingDriver(Func<SqliteConnection> borrow) : Driver
{
    public override bool MayBeInTransaction => true;

    public override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken)
    {
        var connection = borrow();
        var wasClosed = connection.State != ConnectionState.Open;
        return new(new BorrowedSession(wasClosed ? SqliteErrors.Open(connection) : connection, wasClosed));
    }

    protected override void Close()
    {
    }

    private sealed class BorrowedSession(SqliteConnection connection, bool wasClosed) : SqliteSession(connection)
    {
        public override ValueTask ReturnAsync()
        {
            Statements.Clear();
            if (wasClosed)
            {
                _ = InTransaction && SQLitePCL.raw.sqlite3_exec(Handle, "ROLLBACK") == 0;
                Connection.Close();
            }

            return default;
        }
    }
}
