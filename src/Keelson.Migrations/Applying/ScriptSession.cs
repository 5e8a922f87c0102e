namespace Keelson.Infrastructure;

/// <summary>An engine's part in the run of one script. This one just runs each statement.</summary>
public class ScriptSession
{
    /// <summary>Prepares the connection, before any transaction begins.</summary>
    /// <param name="db">The one connection.</param>
    /// <param name="statements">The statements to be run, or null if they are not known yet.</param>
    /// <param name="cancellationToken">Cancels it.</param>
    public virtual Task OpenAsync(Executor db, IReadOnlyList<ScriptStatement>? statements, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>Runs a statement.</summary>
    public virtual Task RunAsync(Executor db, string sql, CancellationToken cancellationToken) =>
        db.ExecuteAsync(Sql.Raw(sql), cancellationToken);

    /// <summary>Checks the result, after the last statement and before the commit.</summary>
    public virtual Task CheckAsync(Executor db, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Puts the connection back as it was, after the commit or a failure.</summary>
    public virtual Task CloseAsync(Executor db) => Task.CompletedTask;
}
