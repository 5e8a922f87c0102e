using System.Diagnostics;

namespace Keelson;

/// <summary>One command's view of a database, and its account of what it has done there.</summary>
internal sealed class MigrationSession
{
    private readonly List<MigrationDefinition> _migrations;
    private readonly List<MigrationStep> _steps = [];
    private readonly CancellationToken _cancellationToken;
    private string? _backup;

    private MigrationSession(
        Database db, MigrationSetup setup, List<MigrationDefinition> migrations, CancellationToken cancellationToken) =>
        (Db, Setup, _migrations, _cancellationToken) = (db, setup, migrations, cancellationToken);

    public Database Db { get; }

    public MigrationSetup Setup { get; }

    public MigrationHistory History { get; private set; } = null!;

    public MigrationPlan Plan { get; private set; } = null!;

    public required List<string> Warnings { get; init; }

    public required bool IsDryRun { get; init; }

    /// <summary>A backup that holds none of the migrations still to be applied; after a revert there is none.</summary>
    public string? RestorePoint { get; set; }

    public MigrationReport Report => new([.. _steps], Warnings, _backup);

    /// <summary>Reads the migrations and then the history, and runs a command on them; under the lock, unless it only looks.</summary>
    public static async Task<T> RunAsync<T>(
        Database database,
        MigrationSetup setup,
        bool isDryRun,
        Func<MigrationSession, Task<T>> command,
        CancellationToken cancellationToken)
    {
        List<string> warnings = [];
        var migrations = setup.Read(warnings);
        return await (isDryRun ? RunAsync(database) : MigrationLock.HoldAsync(database, setup, RunAsync, cancellationToken))
            .ConfigureAwait(false);

        async Task<T> RunAsync(Database db)
        {
            var session = new MigrationSession(db, setup, migrations, cancellationToken) { Warnings = warnings, IsDryRun = isDryRun };
            await session.RefreshAsync().ConfigureAwait(false);
            return await command(session).ConfigureAwait(false);
        }
    }

    public void RequireEveryModel() => Setup.RequireEveryModel(_migrations, Warnings);

    public async Task RefreshAsync()
    {
        History = await MigrationHistory.ReadAsync(Db, Setup, _migrations, _cancellationToken).ConfigureAwait(false);
        Warnings.AddRange(History.Adoptions);
        Plan = new(_migrations, History.Rows, Setup);
    }

    /// <summary>The plan as it would be with some migrations reverted.</summary>
    public MigrationPlan PlanWithout(IEnumerable<PlanEntry> reverted)
    {
        var keys = reverted.SelectMany(entry => (entry.Definition?.Replaces ?? []).Select(one => one.Key).Append(entry.Key)).ToHashSet();
        return new(_migrations, History.Rows.Where(row => !keys.Contains(row.Key)), Setup);
    }

    /// <summary>Makes the backup, if one is wanted and there is work, and then the history's table.</summary>
    public async Task PrepareAsync(bool hasWork)
    {
        if (IsDryRun)
        {
            return;
        }

        if (hasWork && _backup is null && Setup.Options.BackupFolder is not null)
        {
            RestorePoint = _backup = await BackupFiles.MakeAsync(Db, Setup, _cancellationToken).ConfigureAwait(false);
        }

        await History.SettleAsync(Db, _cancellationToken).ConfigureAwait(false);
    }

    public async Task RunAsync(List<Move> moves)
    {
        await PrepareAsync(hasWork: moves.Count > 0).ConfigureAwait(false);
        if (IsDryRun || moves is [])
        {
            _steps.AddRange(moves.Select(move => move.Describe(withSql: true)));
            return;
        }

        var restoreSettings = await Setup.Support.SaveSettingsAsync(Db, _cancellationToken).ConfigureAwait(false);
        var total = _steps.Count + moves.Count;
        foreach (var move in moves)
        {
            await DoAsync(move.Describe(withSql: false), total, () => RunAsync(move, restoreSettings)).ConfigureAwait(false);
        }
    }

    /// <summary>Does one step, unless this is a dry run, and adds it to the report.</summary>
    public async Task DoAsync(MigrationStep step, int total, Func<Task> work)
    {
        var start = new MigrationProgress(MigrationStage.Starting, step, _steps.Count + 1, total);
        _steps.Add(IsDryRun ? step : await TimeAsync(Setup, start, work).ConfigureAwait(false));
    }

    public static async Task<MigrationStep> TimeAsync(MigrationSetup setup, MigrationProgress start, Func<Task> work)
    {
        setup.Report(start);
        var started = Stopwatch.GetTimestamp();
        await work().ConfigureAwait(false);
        var step = start.Step! with { Duration = Stopwatch.GetElapsedTime(started) };
        setup.Report(start with { Stage = MigrationStage.Finished, Step = step });
        return step;
    }

    private async Task RunAsync(Move move, Func<Task> restoreSettings)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        RestorePoint = move.IsUp ? RestorePoint : null;
        var runner = new MoveRunner(this, move, restoreSettings, _cancellationToken);
        try
        {
            await runner.RunAsync().ConfigureAwait(false);
        }
        catch (Exception e)
        {
            await MigrationLock.QuietlyAsync(restoreSettings).ConfigureAwait(false);
            if (e is OperationCanceledException && _cancellationToken.IsCancellationRequested)
            {
                throw;
            }

            throw runner.Explain(e, [.. _steps]);
        }
    }
}
