using System.Diagnostics.CodeAnalysis;

namespace Keelson.Sqlite;

/// <summary>
/// Lets a process's writers queue without blocking threads or polling SQLite's lock. It also notices a caller that waits for
/// its own transaction, which would never end.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is never asked for holds nothing to dispose.")]
internal sealed class WriterTurns(TimeSpan patience)
{
    // Work that a transaction started and did not await shares its flow, and may rightly wait for it; so not zero.
    private static readonly TimeSpan OwnFlowPatience = TimeSpan.FromSeconds(1);

    private readonly SemaphoreSlim _turn = new(1, 1);
    private readonly AsyncLocal<object?> _mark = new();
    private volatile object? _holder;

    /// <param name="markFlow">Whether the caller's own code will run during the turn.</param>
    /// <param name="cancellationToken">Ends the wait.</param>
    public ValueTask TakeAsync(bool markFlow, CancellationToken cancellationToken)
    {
        var isOwn = _holder is { } holder && holder == _mark.Value;
        var mark = !markFlow ? null : isOwn ? _mark.Value : _mark.Value = new();
        if (!_turn.Wait(0, CancellationToken.None))
        {
            return WaitAsync(isOwn, mark, cancellationToken);
        }

        _holder = mark;
        return default;
    }

    public void End()
    {
        _holder = null;
        _turn.Release();
    }

    private async ValueTask WaitAsync(bool isOwn, object? mark, CancellationToken cancellationToken)
    {
        var awaited = _holder;
        var hasTurn = isOwn && await _turn.WaitAsync(OwnFlowPatience, cancellationToken).ConfigureAwait(false);
        if (!hasTurn && isOwn && _holder == awaited)
        {
            throw new KeelsonException(
                ErrorCode.Timeout,
                "This call on the database waits for a transaction that the same code began and has not ended. "
                + "Inside a transaction, use the transaction (tx.Users), not the database (db.Users).");
        }

        if (!hasTurn && !await _turn.WaitAsync(patience, cancellationToken).ConfigureAwait(false))
        {
            throw new KeelsonException(
                ErrorCode.Timeout,
                "The SQLite database stayed busy with another transaction. End transactions sooner, or raise default_timeout.");
        }

        _holder = mark;
    }
}
