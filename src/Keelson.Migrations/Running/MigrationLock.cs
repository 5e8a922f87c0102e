using System.Diagnostics;

namespace Keelson;

/// <summary>Gives one runner at a time a connection to migrate on.</summary>
internal static class MigrationLock
{
    private const int LongestPause = 500;

    public static Task<T> HoldAsync<T>(
        Database database, MigrationSetup setup, Func<Database, Task<T>> work, CancellationToken cancellationToken)
    {
        return database.WithOneConnectionAsync(HoldingAsync, cancellationToken);

        async Task<T> HoldingAsync(Database db)
        {
            var release = await TakeAsync(db, setup, cancellationToken).ConfigureAwait(false);
            try
            {
                return await work(db).ConfigureAwait(false);
            }
            finally
            {
                await QuietlyAsync(release).ConfigureAwait(false);
            }
        }
    }

    /// <summary>Tidies a session. That fails only on a lost connection, which must not hide the first failure.</summary>
    public static async Task QuietlyAsync(Func<Task> tidy)
    {
        try
        {
            await tidy().ConfigureAwait(false);
        }
        catch (KeelsonException)
        {
        }
    }

    // It asks again and again instead of waiting in the database: a waiting statement holds a snapshot, and the holder's
    // CREATE INDEX CONCURRENTLY would wait for that in turn.
    private static async Task<Func<Task>> TakeAsync(Database db, MigrationSetup setup, CancellationToken cancellationToken)
    {
        var history = await setup.Support.FindTableAsync(db, setup.HistoryTable, cancellationToken).ConfigureAwait(false);
        var (started, timeout) = (Stopwatch.GetTimestamp(), setup.Options.LockTimeout);
        for (var attempt = 1; ; attempt++)
        {
            // Not cancellable, or the lock could be granted with nobody left to release it.
            if (await setup.Support.TryLockAsync(db, history.Name, CancellationToken.None).ConfigureAwait(false) is { } release)
            {
                return release;
            }

            if (timeout >= TimeSpan.Zero && Stopwatch.GetElapsedTime(started) >= timeout)
            {
                throw new KeelsonException(
                    ErrorCode.Timeout, "Another runner is still migrating this database. Wait for it, or allow a longer lock timeout.");
            }

            if (attempt == 1)
            {
                setup.Report(new(MigrationStage.WaitingForLock));
            }

            await Task.Delay(Math.Min(attempt * 20, LongestPause), cancellationToken).ConfigureAwait(false);
        }
    }
}
