namespace Keelson;

/// <summary>Mends the history. It never runs a migration's SQL.</summary>
internal sealed class Repair(MigrationSession session, RepairOptions options, CancellationToken cancellationToken)
{
    public async Task RunAsync()
    {
        session.RequireEveryModel();
        var mends = session.Plan.Entries.Select(MendFor).OfType<Mend>().ToList();
        await session.PrepareAsync(hasWork: mends.Count > 0).ConfigureAwait(false);
        foreach (var (entry, action, write) in mends)
        {
            await session.DoAsync(new(action, entry.ToString()), mends.Count, () => session.Db.TransactAsync(write, cancellationToken))
                .ConfigureAwait(false);
        }
    }

    private Mend? MendFor(PlanEntry entry) => (entry.State, options.Unfinished) switch
    {
        (MigrationState.Edited, _) => Save(entry, MigrationAction.AcceptEdit, entry.Row! with { Checksum = ChecksumOf(entry) }),
        (MigrationState.Missing, _) when !options.ForgetMissing => Leave($"{entry} is missing. Ask repair to forget missing migrations."),
        (MigrationState.Missing, _) or (MigrationState.Unfinished, UnfinishedRepair.MarkPending) =>
            new(entry, MigrationAction.MarkPending, db => session.History.ForgetAsync(db, entry, cancellationToken)),
        (MigrationState.Unfinished, UnfinishedRepair.MarkApplied) => new(
            entry, MigrationAction.MarkApplied, db => session.History.RecordAsync(db, entry.Row!, entry.Definition!, cancellationToken)),
        (MigrationState.Unfinished, _) => MendProgress(entry, entry.Row!),
        _ => null,
    };

    private Mend? MendProgress(PlanEntry entry, HistoryRow row)
    {
        var isUp = row.State == RowState.Applying;
        if (row.Statements is not { } done || (isUp ? entry.Definition!.Up : entry.Definition!.Down) is null)
        {
            return Leave($"{entry} is unfinished, and how far it got is not known. Ask repair to mark it applied or pending.");
        }

        var move = Move.Prepare(entry, isUp ? MigrationAction.Apply : MigrationAction.Revert, session.Setup);
        var skips = options.Unfinished == UnfinishedRepair.SkipStatement;
        done = Math.Min(skips ? done + 1 : done, move.Statements.Count());
        var mended = row with { Statements = done, StatementsChecksum = move.ChecksumOfFirst(done) };
        return mended == row
            ? Leave($"{entry} is unfinished after {done} statement(s). Run {(isUp ? "up" : "down")} to resume it.")
            : Save(entry, skips ? MigrationAction.SkipStatement : MigrationAction.AcceptEdit, mended);
    }

    private string ChecksumOf(PlanEntry entry) => Checksums.Of(entry.Definition!, session.Setup.Options.Variables);

    private Mend Save(PlanEntry entry, MigrationAction action, HistoryRow row) =>
        new(entry, action, db => session.History.SaveAsync(db, row, entry.Definition, cancellationToken));

    private Mend? Leave(string warning)
    {
        session.Warnings.Add(warning);
        return null;
    }

    private sealed record Mend(PlanEntry Entry, MigrationAction Action, Func<DatabaseTransaction, Task> Write);
}
