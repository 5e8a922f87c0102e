using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>A prepared statement, and the rows of its current run.</summary>
internal sealed class SqliteCursor(sqlite3 handle, sqlite3_stmt statement) : Cursor
{
    private CancellationTokenRegistration _interrupt;
    private State _state;
    private bool _holdsLargeValue;

    private enum State
    {
        Done,
        BeforeFirstRow,
        OnRow,
    }

    public bool Writes { get; } = sqlite3_stmt_readonly(statement) == 0;

    public override int Width => sqlite3_column_count(statement);

    /// <summary>Binds the values and takes the first step, which is the one that needs locks.</summary>
    public async ValueTask StartAsync(Command command, TimeSpan limit, CancellationToken cancellationToken)
    {
        _holdsLargeValue = SqliteBinder.Bind(handle, statement, command);
        _interrupt = cancellationToken.UnsafeRegister(static handle => sqlite3_interrupt((sqlite3)handle!), handle);
        try
        {
            var result = sqlite3_step(statement);
            if (Patience.IsBusy(result))
            {
                for (var patience = new Patience(limit);
                    Patience.IsBusy(result) && await patience.RetryAsync(handle, cancellationToken).ConfigureAwait(false);)
                {
                    result = sqlite3_step(statement);
                }
            }

            _state = HasRow(result, cancellationToken) ? State.BeforeFirstRow : State.Done;
        }
        catch
        {
            Reset();
            throw;
        }
    }

    public override ValueTask<bool> NextAsync(CancellationToken cancellationToken) => new(Next(cancellationToken));

    public override string GetName(int position) => sqlite3_column_name(statement, position).utf8_to_string();

    public override object? GetValue(int position) => new SqliteRow(statement).GetValue(position);

    public override T Read<T>(RowReader<T> reader, ReadOnlySpan<int> at) => Read(new SqliteRow(statement), reader, at);

    public override ValueTask CloseAsync()
    {
        try
        {
            // Only a write that is stepped to its end reports a failed commit, and lets the log be checkpointed.
            while (Writes && Next(CancellationToken.None))
            {
            }
        }
        finally
        {
            Reset();
        }

        return default;
    }

    public void Reset()
    {
        _interrupt.Dispose();
        (_interrupt, _state) = (default, State.Done);
        if (!statement.IsClosed)
        {
            _ = sqlite3_reset(statement);
            _ = _holdsLargeValue ? sqlite3_clear_bindings(statement) : 0;
        }
    }

    public void Discard() => statement.Dispose();

    protected override string? GetStoredType(int position) => sqlite3_column_type(statement, position) switch
    {
        SQLITE_INTEGER => "INTEGER",
        SQLITE_FLOAT => "REAL",
        SQLITE_TEXT => "TEXT",
        SQLITE_BLOB => "BLOB",
        _ => null,
    };

    private bool Next(CancellationToken cancellationToken)
    {
        // Done until the step has succeeded: a statement that has ended or failed would start over if it were stepped again.
        (var state, _state) = (_state, State.Done);
        var hasRow = state == State.BeforeFirstRow || (state == State.OnRow && HasRow(sqlite3_step(statement), cancellationToken));
        _state = hasRow ? State.OnRow : State.Done;
        return hasRow;
    }

    private bool HasRow(int result, CancellationToken cancellationToken) => result switch
    {
        SQLITE_ROW => true,
        SQLITE_DONE => false,
        SQLITE_INTERRUPT => throw new OperationCanceledException(cancellationToken),
        _ => throw SqliteErrors.Latest(handle, preparing: false),
    };
}
