namespace Keelson.Infrastructure;

/// <summary>The source of one database's connections. It is thread-safe.</summary>
public abstract class Driver : IDisposable
{
    /// <summary>
    /// Whether all callers share one connection, so that a stream must be read to its end before its rows are handed out.
    /// </summary>
    public virtual bool HasOneConnection => false;

    /// <summary>Whether its statements may be running in a transaction that the program began by other means.</summary>
    public virtual bool MayBeInTransaction => false;

    /// <summary>Takes a connection, which the caller has to itself until <see cref="Connection.ReturnAsync"/>.</summary>
    public abstract ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken);

    /// <summary>Closes what the driver owns.</summary>
    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    /// <summary>Closes what the driver owns.</summary>
    protected abstract void Close();
}

/// <summary>What a connection is rented for.</summary>
public enum Access
{
    /// <summary>One statement that gives rows. If it is hand-written, it may write as well.</summary>
    Read,

    /// <summary>One statement that writes.</summary>
    Write,

    /// <summary>Any number of statements, with the caller's own code running between them.</summary>
    Session,
}
