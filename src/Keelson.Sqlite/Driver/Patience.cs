using System.Diagnostics;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>
/// Waits for another process's lock. SQLite's own waiting blocks a thread and cannot be cancelled, so it does only short spells.
/// </summary>
internal readonly struct Patience(TimeSpan limit)
{
    public const int BlockingMilliseconds = 100;

    private const int BusySnapshot = SQLITE_BUSY | (2 << 8);

    private readonly long _start = Stopwatch.GetTimestamp();

    public static TimeSpan Of(int seconds) => seconds > 0 ? TimeSpan.FromSeconds(seconds) : Timeout.InfiniteTimeSpan;

    public static bool IsBusy(int result) => (result & 0xFF) == SQLITE_BUSY;

    /// <summary>Pauses, and says whether to try again. A transaction that read a stale snapshot can never write.</summary>
    public async ValueTask<bool> RetryAsync(SQLitePCL.sqlite3 handle, CancellationToken cancellationToken)
    {
        if (sqlite3_extended_errcode(handle) == BusySnapshot || (limit > TimeSpan.Zero && Stopwatch.GetElapsedTime(_start) >= limit))
        {
            return false;
        }

        await Task.Delay(Random.Shared.Next(1, 10), cancellationToken).ConfigureAwait(false);
        return true;
    }
}
