using Microsoft.Data.Sqlite;

namespace Keelson.Sqlite;

/// <summary>
/// The connections of a database that Keelson opened. Readers each get their own; writers take turns. A database in memory
/// is one connection, at which all take turns.
/// </summary>
internal sealed class PooledDriver : Driver
{
    private static readonly int MostIdle = Math.Max(16, 2 * Environment.ProcessorCount);

    private readonly SqliteConnectionStringBuilder _settings;
    private readonly Stack<PooledSession> _idle = [];
    private bool _closed;

    public PooledDriver(SqliteConnectionStringBuilder settings)
    {
        _settings = settings;
        HasOneConnection = SqliteSettings.IsTransient(settings);
        Turns = new(Patience.Of(settings.DefaultTimeout));
    }

    public override bool HasOneConnection { get; }

    public WriterTurns Turns { get; }

    // Not async, so that the mark on the calling flow outlasts the call.
    public override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken) =>
        access == Access.Read && !HasOneConnection
            ? TakeAsync(hasTurn: false, cancellationToken)
            : TakeAfterAsync(Turns.TakeAsync(markFlow: access == Access.Session, cancellationToken), cancellationToken);

    public void Return(PooledSession session, bool reusable)
    {
        lock (_idle)
        {
            if (reusable && !_closed && _idle.Count < MostIdle)
            {
                _idle.Push(session);
                return;
            }
        }

        session.Close();
    }

    protected override void Close()
    {
        lock (_idle)
        {
            _closed = true;
            while (_idle.TryPop(out var session))
            {
                session.Close();
            }
        }
    }

    private async ValueTask<Connection> TakeAfterAsync(ValueTask turn, CancellationToken cancellationToken)
    {
        await turn.ConfigureAwait(false);
        try
        {
            return await TakeAsync(hasTurn: true, cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            Turns.End();
            throw;
        }
    }

    private async ValueTask<Connection> TakeAsync(bool hasTurn, CancellationToken cancellationToken)
    {
        PooledSession? session;
        lock (_idle)
        {
            ObjectDisposedException.ThrowIf(_closed, typeof(Database));
            _idle.TryPop(out session);
        }

        session ??= await PooledSession.OpenAsync(this, _settings, cancellationToken).ConfigureAwait(false);
        session.HasTurn = hasTurn;
        return session;
    }
}
