namespace Keelson;

/// <summary>The commands that apply and revert. Each checks all that it will run before it runs the first.</summary>
internal static class Movements
{
    public static Task UpAsync(MigrationSession session, UpOptions options)
    {
        session.RequireEveryModel();
        var chosen = PlanSelection.ForUp(session.Plan, options, session.Setup.Options);
        WarnOfMissing(session);
        session.Warnings.AddRange(chosen.Where(entry => entry.State == MigrationState.Late)
            .Select(entry => $"{entry} came late: a migration with a later version was applied before it."));
        return session.RunAsync(chosen.ConvertAll(entry => Move.Up(entry, session.Setup, options.Fake)));
    }

    public static Task DownAsync(MigrationSession session, DownOptions options, bool andUpAgain, CancellationToken cancellationToken)
    {
        session.RequireEveryModel();
        var chosen = PlanSelection.ForDown(session.Plan, options, session.Setup.Options);
        WarnOfMissing(session);
        session.Warnings.AddRange(chosen.Where(entry => entry.State == MigrationState.Edited)
            .Select(entry => $"{entry} was edited after it was applied, so its way down may not match what ran."));

        List<Move> again = [];
        if (andUpAgain)
        {
            var after = session.PlanWithout(chosen);
            var pending = chosen.Select(entry => after.Find(entry.Key)).OfType<PlanEntry>().Distinct().Reverse();
            again.AddRange(pending.Select(entry => Move.Up(entry, session.Setup, options.Fake)));
        }

        return options is { RestoreBackup: true, Fake: false } && !chosen.TrueForAll(IsReversible)
            ? RestoringDown.RunAsync(session, chosen, again, cancellationToken)
            : session.RunAsync([.. Down(session, chosen, options.Fake), .. again]);
    }

    public static async Task ResetAsync(MigrationSession session, CancellationToken cancellationToken)
    {
        session.RequireEveryModel();
        var applied = PlanSelection.ForDown(session.Plan, new() { Count = int.MaxValue }, session.Setup.Options);
        var repeatable = session.Plan.Entries.FindAll(entry => entry.IsRepeatable && entry.Row is not null);
        var down = Down(session, applied, fake: false);
        var up = session.PlanWithout([.. applied, .. repeatable]).Entries.ConvertAll(entry => Move.Up(entry, session.Setup));

        await session.RunAsync([.. down, .. Down(session, repeatable, fake: true)]).ConfigureAwait(false);
        if (!session.IsDryRun)
        {
            var seeds = await SeedHistory.OpenAsync(session.Db, session.Setup, cancellationToken).ConfigureAwait(false);
            await seeds.ForgetAllAsync(session.Db, cancellationToken).ConfigureAwait(false);
        }

        await session.RunAsync(up).ConfigureAwait(false);
    }

    public static bool IsReversible(PlanEntry entry) => entry.Definition is { IsReversible: true };

    private static List<Move> Down(MigrationSession session, List<PlanEntry> chosen, bool fake)
    {
        PlanSelection.Refuse([
            .. chosen.Where(entry => !fake && !IsReversible(entry)).Select(entry =>
                $"{entry} is {(entry.Definition is null ? "missing" : "irreversible")}, so it has no way down. Write one, "
                + (entry.Row!.Backup is { } backup ? $"have down restore the backup {backup}, " : "")
                + "or undo it by hand and fake the revert."),
        ]);
        return chosen.ConvertAll(entry => Move.Down(entry, session.Setup, fake));
    }

    private static void WarnOfMissing(MigrationSession session) => session.Warnings.AddRange(session.Plan.Entries
        .Where(entry => entry.State == MigrationState.Missing)
        .Select(entry => $"{entry} is in the history, but there is no such migration."));
}
