using System.Diagnostics;

namespace Keelson;

/// <summary>Runs one migration, and keeps the history true at every point where it could stop.</summary>
internal sealed class MoveRunner(MigrationSession session, Move move, Func<Task> restoreSettings, CancellationToken cancellationToken)
{
    private readonly Database _db = session.Db;
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly HistoryRow _row = move.IsUp && !move.IsResumed
        ? new(move.Entry.Key, move.Entry.Name)
        {
            Position = session.History.NextPosition(),
            Backup = Path.GetFileName(session.RestorePoint),
        }
        : move.Entry.Row!;

    private string _checksum = move.ChecksumOfFirst(move.Done);
    private int _done = move.Done;
    private bool _isUnderWay = move.IsResumed;
    private bool _hasSet;
    private int? _line;

    public Task RunAsync() => move switch
    {
        { IsFake: true } or { Batches: [] } => _db.TransactAsync(FinishAsync, cancellationToken),
        { Batches: { } batches } => RunScriptAsync(batches),
        _ => RunCodeAsync(move.Entry.Definition!.Class!),
    };

    /// <summary>Says where it failed, what stuck and how to go on.</summary>
    public MigrationException Explain(Exception cause, IReadOnlyList<MigrationStep> completed)
    {
        var again = move.IsUp ? "up" : "down";
        var stuck = move.Statements.Take(_done).ToList() switch
        {
            _ when !_isUnderWay => $"It was rolled back, and is {(move.IsUp ? "not" : "still")} applied.",
            _ when move.Batches is null => $"It ran outside a transaction, so what it did remains, and {again} will run it from its start.",
            [] => $"None of its statements has taken effect. Mend the cause, and run {again} again.",
            var done => $"It does not run as one transaction: {done.Count} of its {move.Statements.Count()} statements, through the one at "
                + $"line {done[^1].Line}, have taken effect and remain. Mend the cause, and {again} will resume after them.",
        };
        var doubt = move.IsResumed && _done == move.Done && move.Batches is not null
            ? " If the run that stopped had already done this statement, have repair skip it."
            : "";
        var before = completed.Count > 0 ? $" Done before it: {MigrationErrors.List([.. completed.Select(step => step.Name)])}." : "";
        var place = cause.Message.StartsWith(move.Source, StringComparison.Ordinal) ? ""
            : _line is null ? $" ({move.Source})"
            : $" ({move.Source}, line {_line})";
        return new($"Cannot {(move.IsUp ? "apply" : "revert")} {move.Entry}{place}: {cause.Message}\n{stuck}{doubt}{before}", cause)
        {
            File = move.IsFake ? null : move.Source,
            Line = _line,
            Completed = completed,
        };
    }

    private async Task RunCodeAsync(MigrationClass found)
    {
        if (!found.Attribute.NoTransaction && session.Setup.Support.HasTransactionalDdl)
        {
            await _db.TransactAsync(RunAsync, cancellationToken).ConfigureAwait(false);
            return;
        }

        await StartAsync().ConfigureAwait(false);
        await RunAsync(_db).ConfigureAwait(false);

        async Task RunAsync(Executor db)
        {
            var (code, services) = ((DataMigration)found.Create(), session.Setup.Services);
            await (move.IsUp ? code.UpAsync(db, services, cancellationToken) : code.DownAsync(db, services, cancellationToken))
                .ConfigureAwait(false);
            await restoreSettings().ConfigureAwait(false);
            await db.TransactAsync(FinishAsync, CancellationToken.None).ConfigureAwait(false);
        }
    }

    private async Task RunScriptAsync(List<Batch> batches)
    {
        var (total, passed) = (move.Statements.Count(), 0);
        if (!batches[0].InTransaction)
        {
            await StartAsync().ConfigureAwait(false);
        }

        foreach (var batch in batches)
        {
            var (start, end) = (passed, passed += batch.Statements.Count);
            if (end <= move.Done)
            {
                await RepeatSettingsAsync(batch).ConfigureAwait(false);
                continue;
            }

            var rest = batch with { Statements = batch.Statements[Math.Max(move.Done - start, 0)..] };
            await RunBatchAsync(rest, isLast: end == total).ConfigureAwait(false);
        }

        if (move.Done >= total)
        {
            await _db.TransactAsync(FinishAsync, cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task RunBatchAsync(Batch batch, bool isLast)
    {
        var done = _done + batch.Statements.Count;
        var checksum = isLast ? "" : batch.Statements.Aggregate(_checksum, (sum, statement) => Checksums.Extend(sum, statement.Sql));
        ApplyOptions options = new()
        {
            Name = move.Source,
            InTransaction = batch.InTransaction,
            AfterStatement = Advance,
            BeforeCommit = RecordAsync,
        };
        _line = batch.Statements[0].Line;
        if (batch is { InTransaction: false, Statements: [var only] } && IsSetting(only))
        {
            await SetAsync(only).ConfigureAwait(false);
            await RecordAsync(_db).ConfigureAwait(false);
        }
        else
        {
            await ScriptApplier.ApplyAsync(_db, batch.Statements, options, cancellationToken).ConfigureAwait(false);
        }

        (_done, _checksum, _isUnderWay) = (done, checksum, true);
        if (batch is { EndsPart: true, InTransaction: true } && _hasSet)
        {
            // Again, because some settings cannot be changed inside a transaction.
            await restoreSettings().ConfigureAwait(false);
        }

        Task Advance(Executor db, int count)
        {
            _line = count < batch.Statements.Count ? batch.Statements[count].Line : null;
            return Task.CompletedTask;
        }

        // What has taken effect is recorded even if the caller has cancelled meanwhile.
        async Task RecordAsync(Executor db)
        {
            if (batch.EndsPart)
            {
                await restoreSettings().ConfigureAwait(false);
            }

            await (!isLast ? SaveProgressAsync(db, done, checksum)
                : batch.InTransaction ? FinishAsync(db)
                : db.TransactAsync(FinishAsync, CancellationToken.None)).ConfigureAwait(false);
        }
    }

    // The session that ran them is gone, and the statements still to come may rely on what they set.
    private async Task RepeatSettingsAsync(Batch batch)
    {
        foreach (var statement in batch.Statements.Where(IsSetting))
        {
            await SetAsync(statement).ConfigureAwait(false);
        }

        if (batch.EndsPart)
        {
            await restoreSettings().ConfigureAwait(false);
        }
    }

    private bool IsSetting(ScriptStatement statement) => session.Setup.Support.Classify(statement.Sql) == StatementKind.Setting;

    // Not through the applier, which puts the connection back as it found it: a setting is to last until its part ends.
    private async Task SetAsync(ScriptStatement statement)
    {
        (_line, _hasSet) = (statement.Line, true);
        await _db.ExecuteAsync(Sql.Raw(statement.Sql), cancellationToken).ConfigureAwait(false);
    }

    private async Task StartAsync()
    {
        await SaveProgressAsync(_db, _done, _checksum).ConfigureAwait(false);
        _isUnderWay = true;
    }

    private Task SaveProgressAsync(Executor db, int done, string checksum)
    {
        var state = move.IsUp ? RowState.Applying : RowState.Reverting;
        var row = _row with { State = state, Statements = done, StatementsChecksum = checksum };
        return session.History.SaveAsync(db, row, null, CancellationToken.None);
    }

    private Task FinishAsync(Executor db)
    {
        var origin = move.IsFake ? HistoryRow.Fake : HistoryRow.Run;
        var row = _row with { AppliedAt = DateTime.UtcNow, Duration = Stopwatch.GetElapsedTime(_started), Origin = origin };
        return move.IsUp
            ? session.History.RecordAsync(db, row, move.Entry.Definition!, CancellationToken.None)
            : session.History.ForgetAsync(db, move.Entry, CancellationToken.None);
    }
}
