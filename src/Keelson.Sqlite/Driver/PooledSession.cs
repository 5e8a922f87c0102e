using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>A connection that Keelson opened, which keeps its prepared statements between uses.</summary>
internal sealed class PooledSession(PooledDriver driver, SqliteConnection connection) : SqliteSession(connection)
{
    public bool HasTurn { get; set; }

    public static async ValueTask<PooledSession> OpenAsync(
        PooledDriver driver, SqliteConnectionStringBuilder settings, CancellationToken cancellationToken)
    {
        // Setting the journal mode counts as a write, but must not wait for a turn: the caller may be holding it.
        var session = new PooledSession(driver, SqliteErrors.Open(new(settings.ConnectionString))) { HasTurn = true };
        try
        {
            _ = sqlite3_busy_timeout(session.Handle, Patience.BlockingMilliseconds);
            if (!driver.HasOneConnection && sqlite3_db_readonly(session.Handle, "main") == 0)
            {
                await session.RunAsync("PRAGMA journal_mode = WAL", cancellationToken).ConfigureAwait(false);
            }

            return session;
        }
        catch
        {
            session.Close();
            throw;
        }
    }

    public override ValueTask ReturnAsync()
    {
        var hadTurn = HasTurn;

        // A script that began a transaction and failed, or never ended it, must not pass it on.
        var reusable = !InTransaction || sqlite3_exec(Handle, "ROLLBACK") == SQLITE_OK;
        driver.Return(this, reusable);
        if (hadTurn)
        {
            driver.Turns.End();
        }

        return default;
    }

    public void Close()
    {
        Statements.Clear();
        Connection.Dispose();
    }

    protected override async ValueTask PrepareToWriteAsync(CancellationToken cancellationToken)
    {
        if (!HasTurn)
        {
            await driver.Turns.TakeAsync(markFlow: false, cancellationToken).ConfigureAwait(false);
            HasTurn = true;
        }
    }
}
