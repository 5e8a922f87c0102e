namespace Keelson.Infrastructure;

/// <summary>Reads one engine's live schema.</summary>
public abstract class SchemaReader
{
    /// <summary>Reads the tables. One that a known name means, as with the default schema spelled out, is given that name.</summary>
    public abstract Task<ImmutableArray<SchemaTable>> ReadAsync(
        Executor db, IReadOnlyCollection<TableName> known, CancellationToken cancellationToken);

    /// <summary>Keeps other syncs waiting until a transaction ends, where beginning it has not done so already.</summary>
    public virtual Task LockAsync(DatabaseTransaction transaction, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Restates a live column as the model does, in whatever respects the engine treats the two alike.</summary>
    public virtual SchemaColumn Reconcile(SchemaTable table, SchemaColumn live, SchemaColumn wanted) => live;

    /// <summary>The server's own spelling of an expression over a table, or null if it refuses it or never respells.</summary>
    public virtual Task<string?> RespellAsync(Executor db, TableName table, string sql, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(null);
}
