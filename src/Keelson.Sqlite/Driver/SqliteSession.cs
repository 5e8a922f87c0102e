using System.Data;
using Microsoft.Data.Sqlite;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>Runs statements by stepping them directly on a connection's handle.</summary>
internal abstract class SqliteSession : Connection
{
    private static readonly Statement Begin = new("BEGIN IMMEDIATE");
    private static readonly Statement BeginReading = new("BEGIN");
    private static readonly Statement Commit = new("COMMIT");
    private static readonly Statement Rollback = new("ROLLBACK");

    private readonly TimeSpan _patience;
    private SqliteCursor? _latest;

    protected SqliteSession(SqliteConnection connection)
    {
        (Connection, Handle) = (connection, connection.Handle!);
        Statements = new(Handle);
        _patience = Patience.Of(connection.DefaultTimeout);
    }

    // Some failures, an interrupt among them, make SQLite roll the whole transaction back by itself.
    public override bool IsTransactionAborted => !InTransaction;

    protected SqliteConnection Connection { get; }

    protected sqlite3 Handle { get; }

    protected PreparedStatements Statements { get; }

    protected bool InTransaction => sqlite3_get_autocommit(Handle) == 0;

    public override async ValueTask<Cursor> OpenAsync(Command command, CancellationToken cancellationToken)
    {
        var cursor = _latest = Statements.Find(command.Statement)
            ?? await Statements.PrepareAsync(command.Statement, _patience, cancellationToken).ConfigureAwait(false);
        if (cursor.Writes)
        {
            await PrepareToWriteAsync(cancellationToken).ConfigureAwait(false);
        }

        await cursor.StartAsync(command, _patience, cancellationToken).ConfigureAwait(false);
        return cursor;
    }

    public override async ValueTask<Outcome> ExecuteAsync(Command command, CancellationToken cancellationToken)
    {
        // The count of changes is left over from the latest statement that made any.
        var before = sqlite3_total_changes(Handle);
        var cursor = await OpenAsync(command, cancellationToken).ConfigureAwait(false);
        try
        {
            while (await cursor.NextAsync(cancellationToken).ConfigureAwait(false))
            {
            }
        }
        finally
        {
            await cursor.CloseAsync().ConfigureAwait(false);
        }

        var rows = sqlite3_total_changes(Handle) == before ? 0 : sqlite3_changes(Handle);
        return new(rows, command.Statement.ReportedKey is null ? 0 : sqlite3_last_insert_rowid(Handle));
    }

    // A deferred transaction keeps the first statement's snapshot for the others, and holds up no writer.
    public override async ValueTask ReadAllAsync(
        ReadOnlyMemory<Command> commands, Func<int, Cursor, CancellationToken, ValueTask> read, CancellationToken cancellationToken)
    {
        var began = await TryBeginSnapshotAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            await base.ReadAllAsync(commands, read, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            if (began && InTransaction)
            {
                await CommitAsync(null, CancellationToken.None).ConfigureAwait(false);
            }
        }
    }

    // SQLite is always serializable. Beginning with the write lock means that no statement later fails for want of it.
    public override async ValueTask<bool> TryBeginAsync(IsolationLevel isolation, CancellationToken cancellationToken)
    {
        if (InTransaction)
        {
            return false;
        }

        var begin = sqlite3_db_readonly(Handle, "main") == 0 ? Begin : BeginReading;
        await ExecuteAsync(new(begin, default), cancellationToken).ConfigureAwait(false);
        return true;
    }

    public override async ValueTask<bool> TryBeginSnapshotAsync(CancellationToken cancellationToken)
    {
        if (InTransaction)
        {
            return false;
        }

        await ExecuteAsync(new(BeginReading, default), cancellationToken).ConfigureAwait(false);
        return true;
    }

    public override ValueTask SaveAsync(string savepoint, CancellationToken cancellationToken) =>
        RunAsync($"SAVEPOINT {savepoint}", cancellationToken);

    public override async ValueTask CommitAsync(string? savepoint, CancellationToken cancellationToken) =>
        await ExecuteAsync(new(savepoint is null ? Commit : new($"RELEASE {savepoint}"), default), CancellationToken.None)
            .ConfigureAwait(false);

    public override async ValueTask RollbackAsync(string? savepoint)
    {
        _latest?.Reset();
        if (!InTransaction)
        {
            return;
        }

        await ExecuteAsync(new(savepoint is null ? Rollback : new($"ROLLBACK TO {savepoint}"), default), CancellationToken.None)
            .ConfigureAwait(false);
        if (savepoint is not null)
        {
            await CommitAsync(savepoint, CancellationToken.None).ConfigureAwait(false);
        }
    }

    /// <summary>Called before a statement that writes, which hand-written SQL may turn out to be.</summary>
    protected virtual ValueTask PrepareToWriteAsync(CancellationToken cancellationToken) => default;

    protected async ValueTask RunAsync(string sql, CancellationToken cancellationToken) =>
        await ExecuteAsync(new(new(sql), default), cancellationToken).ConfigureAwait(false);
}
