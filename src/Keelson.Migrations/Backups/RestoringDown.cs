namespace Keelson;

/// <summary>
/// Goes down past an irreversible migration by restoring the backup from before the run that applied it. That run may have
/// started earlier or later than the target, so it then reverts or applies the difference.
/// </summary>
internal static class RestoringDown
{
    public static async Task RunAsync(
        MigrationSession session, List<PlanEntry> chosen, List<Move> again, CancellationToken cancellationToken)
    {
        var (setup, oldest) = (session.Setup, chosen.FindLast(entry => !Movements.IsReversible(entry))!);
        var path = BackupFiles.Find(setup, oldest.Row!.Backup ?? throw MigrationErrors.Create(
            $"Nothing was run. {oldest} has no way down, and no backup was made before it was applied."));
        var unwanted = chosen.ConvertAll(entry => entry.Key);
        var wanted = session.Plan.Entries.Where(entry => entry.Row is not null).Select(entry => entry.Key).Except(unwanted).ToList();

        await session.PrepareAsync(hasWork: true).ConfigureAwait(false);
        session.Warnings.Add($"Restoring {path} undoes {oldest}, and with it all that was written to the database since.");
        var restore = new MigrationStep(MigrationAction.Restore, path);
        await session.DoAsync(restore, 1, () => setup.Support.Backups.RestoreAsync(session.Db, path, cancellationToken))
            .ConfigureAwait(false);
        if (session.IsDryRun)
        {
            return;
        }

        await session.RefreshAsync().ConfigureAwait(false);
        session.RestorePoint = path;
        var entries = session.Plan.Entries;
        await session.RunAsync([
            .. entries.Where(entry => entry.Row is not null && !entry.IsRepeatable && !wanted.Contains(entry.Key))
                .Where(Movements.IsReversible)
                .OrderByDescending(entry => entry.Row!.Position)
                .Select(entry => Move.Down(entry, setup)),
            .. entries.Where(entry => entry.IsPending && wanted.Contains(entry.Key)).Select(entry => Move.Up(entry, setup)),
            .. again,
        ]).ConfigureAwait(false);
    }
}
