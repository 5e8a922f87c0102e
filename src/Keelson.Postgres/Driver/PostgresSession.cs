using System.Data;
using Npgsql;

namespace Keelson.Postgres;

/// <summary>Runs statements on one Npgsql connection.</summary>
/// <param name="connection">The connection.</param>
/// <param name="openedHere">Whether it is to be closed afterwards.</param>
/// <param name="resets">Whether its settings are this session's to reset, and not Npgsql's.</param>
internal sealed class PostgresSession(NpgsqlConnection connection, bool openedHere, bool resets = false) : Connection
{
    private NpgsqlTransaction? _transaction;
    private PostgresCursor? _latest;
    private bool _failed;
    private bool _unhurried;
    private bool _ranHandWritten;
    private bool _beganByHand;

    // After any failure PostgreSQL answers COMMIT by rolling back, and reports no error.
    public override bool IsTransactionAborted => _failed;

    public static async ValueTask<Connection> OpenAsync(NpgsqlConnection connection, bool resets, CancellationToken cancellationToken)
    {
        try
        {
            await connection.OpenAsync(cancellationToken).ConfigureAwait(false);
            return new PostgresSession(connection, openedHere: true, resets);
        }
        catch (NpgsqlException e)
        {
            throw PostgresErrors.Connecting(e);
        }
    }

    public override void LiftTimeout() => _unhurried = true;

    public override async ValueTask<Cursor> OpenAsync(Command command, CancellationToken cancellationToken)
    {
        for (var retried = false; ; retried = true)
        {
            try
            {
                return _latest = new(this, await Create(command).ExecuteReaderAsync(cancellationToken).ConfigureAwait(false));
            }
            catch (PostgresException e) when (!retried && openedHere && _transaction is null && PostgresErrors.IsStalePlan(e))
            {
                // The statement has not run, and Npgsql has now dropped its plan.
            }
            catch (Exception e) when (Fail(e) is { } failure)
            {
                throw failure;
            }
        }
    }

    public override async ValueTask<Outcome> ExecuteAsync(Command command, CancellationToken cancellationToken)
    {
        var cursor = (PostgresCursor)await OpenAsync(command, cancellationToken).ConfigureAwait(false);
        try
        {
            while (await cursor.NextAsync(cancellationToken).ConfigureAwait(false))
            {
            }

            return new(cursor.RowsChanged);
        }
        finally
        {
            await cursor.CloseAsync().ConfigureAwait(false);
        }
    }

    public override async ValueTask ExecuteAllAsync(
        ReadOnlyMemory<Command> commands, Memory<Outcome> outcomes, CancellationToken cancellationToken)
    {
        using var batch = Create(commands.Span);
        await TranslateAsync(batch.ExecuteNonQueryAsync(cancellationToken)).ConfigureAwait(false);
        for (var i = 0; i < commands.Length; i++)
        {
            outcomes.Span[i] = new((long)batch.BatchCommands[i].Rows);
        }
    }

    public override async ValueTask ReadAllAsync(
        ReadOnlyMemory<Command> commands, Func<int, Cursor, CancellationToken, ValueTask> read, CancellationToken cancellationToken)
    {
        for (var retries = 0; ; retries++)
        {
            try
            {
                await ReadOnceAsync(commands, read, cancellationToken).ConfigureAwait(false);
                return;
            }
            catch (KeelsonException e) when (retries < commands.Length && openedHere && _transaction is null
                && e.InnerException is PostgresException inner && PostgresErrors.IsStalePlan(inner))
            {
                // Npgsql has now dropped that plan, though a later statement's may be stale too.
            }
        }
    }

    public override async ValueTask<Loader?> FindLoaderAsync(
        TableName table, ImmutableArray<(string Name, StoreType Type)> columns, CancellationToken cancellationToken) =>
        await TranslateAsync(PostgresLoader.FindAsync(this, connection, table, columns, cancellationToken)).ConfigureAwait(false);

    public override async ValueTask<bool> TryBeginAsync(IsolationLevel isolation, CancellationToken cancellationToken)
    {
        _failed = false;
        try
        {
            // This only queues BEGIN, to be sent with the first statement.
            _transaction = await connection.BeginTransactionAsync(isolation, cancellationToken).ConfigureAwait(false);
            return true;
        }
        catch (InvalidOperationException) when (connection.FullState == ConnectionState.Open)
        {
            // Npgsql has no other way to tell that a connection is in a transaction.
            return false;
        }
    }

    public override ValueTask SaveAsync(string savepoint, CancellationToken cancellationToken) => RunAsync($"SAVEPOINT {savepoint}");

    // A commit is not cancelled once it is sent, as its outcome would then be unknown.
    public override async ValueTask CommitAsync(string? savepoint, CancellationToken cancellationToken)
    {
        if (savepoint is not null)
        {
            await RunAsync($"RELEASE {savepoint}").ConfigureAwait(false);
            return;
        }

        try
        {
            await _transaction!.CommitAsync(CancellationToken.None).ConfigureAwait(false);
            await EndAsync().ConfigureAwait(false);
        }
        catch (Exception e) when (Fail(e) is { } failure)
        {
            throw failure;
        }
    }

    public override async ValueTask RollbackAsync(string? savepoint)
    {
        await Quietly(() => _latest?.CloseAsync() ?? default).ConfigureAwait(false);
        await Quietly(async () =>
        {
            if (savepoint is null)
            {
                await EndAsync().ConfigureAwait(false);
                return;
            }

            await RunAsync($"ROLLBACK TO {savepoint}").ConfigureAwait(false);
            await RunAsync($"RELEASE {savepoint}").ConfigureAwait(false);
            _failed = false;
        }).ConfigureAwait(false);
    }

    public override ValueTask ReturnAsync()
    {
        if (resets && _ranHandWritten)
        {
            _ = SessionReset.ResetAndCloseAsync(connection, _beganByHand);
            return default;
        }

        return openedHere ? new(connection.CloseAsync()) : default;
    }

    /// <summary>Notes that a statement failed, and gives the portable exception, or null for one that passes as it is.</summary>
    public Exception? Fail(Exception e)
    {
        if (e is NpgsqlOperationInProgressException)
        {
            return new InvalidOperationException(
                "The connection is running another statement. Finish or buffer a stream before going on.", e);
        }

        _failed |= e is NpgsqlException or OperationCanceledException || connection.State != ConnectionState.Open;
        return PostgresErrors.Translate(e);
    }

    // What is being undone no longer matters, and a lost connection has rolled everything back.
    private static async ValueTask Quietly(Func<ValueTask> step)
    {
        try
        {
            await step().ConfigureAwait(false);
        }
        catch (Exception e) when (e is KeelsonException or NpgsqlException or InvalidOperationException)
        {
        }
    }

    private async ValueTask ReadOnceAsync(
        ReadOnlyMemory<Command> commands, Func<int, Cursor, CancellationToken, ValueTask> read, CancellationToken cancellationToken)
    {
        using var batch = Create(commands.Span);
        var reader = await TranslateAsync(batch.ExecuteReaderAsync(cancellationToken)).ConfigureAwait(false);
        var cursor = _latest = new(this, reader);
        try
        {
            for (var i = 0; i < commands.Length; i++)
            {
                await read(i, i == 0 ? cursor : new PostgresCursor(this, reader), cancellationToken).ConfigureAwait(false);
                await TranslateAsync(reader.NextResultAsync(cancellationToken)).ConfigureAwait(false);
            }
        }
        finally
        {
            await cursor.CloseAsync().ConfigureAwait(false);
        }
    }

    private async ValueTask<T> TranslateAsync<T>(Task<T> step)
    {
        try
        {
            return await step.ConfigureAwait(false);
        }
        catch (Exception e) when (Fail(e) is { } failure)
        {
            throw failure;
        }
    }

    private ValueTask EndAsync()
    {
        (var transaction, _transaction) = (_transaction, null);
        return transaction?.DisposeAsync() ?? default;
    }

    private async ValueTask RunAsync(string sql) =>
        await ExecuteAsync(new(new(sql), default), CancellationToken.None).ConfigureAwait(false);

    private void Note(Statement statement)
    {
        _ranHandWritten |= statement.IsHandWritten;
        _beganByHand |= statement.IsHandWritten && SessionReset.MayBegin(statement.Sql);
    }

    private NpgsqlBatch Create(ReadOnlySpan<Command> commands)
    {
        var batch = new NpgsqlBatch(connection);
        foreach (var command in commands)
        {
            Note(command.Statement);
            var created = new NpgsqlBatchCommand(command.Statement.Sql);
            PostgresBinder.Bind(created.Parameters, command);
            batch.BatchCommands.Add(created);
        }

        if (_unhurried)
        {
            batch.Timeout = 0;
        }

        return batch;
    }

    private NpgsqlCommand Create(Command command)
    {
        Note(command.Statement);
        var created = new NpgsqlCommand(command.Statement.Sql, connection);
        PostgresBinder.Bind(created.Parameters, command);
        if (_unhurried)
        {
            created.CommandTimeout = 0;
        }

        return created;
    }
}
