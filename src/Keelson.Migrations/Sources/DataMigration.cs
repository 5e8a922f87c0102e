namespace Keelson;

/// <summary>A migration that is code, for changes to data. Mark it with <see cref="CodeMigrationAttribute"/>.</summary>
public abstract class DataMigration
{
    /// <summary>Applies it. <paramref name="db"/> is the migration's transaction if it has one.</summary>
    public abstract Task UpAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken);

    /// <summary>Reverts it. A migration that does not override this is irreversible.</summary>
    public virtual Task DownAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken) =>
        throw MigrationErrors.Create("The migration is irreversible. Override DownAsync to give it a way down.");
}
