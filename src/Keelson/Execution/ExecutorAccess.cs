namespace Keelson.Infrastructure;

/// <summary>What add-ons need from an <see cref="Executor"/>, as methods so that no table's property is hidden.</summary>
public static class ExecutorAccess
{
    /// <summary>The engine.</summary>
    public static Engine GetEngine(this Executor db) => db.Engine;

    /// <summary>The options that the database was opened with.</summary>
    public static DatabaseOptions GetOptions(this Executor db) => db.Options;

    /// <summary>Runs work on a database that is one connection of this one, so that session settings and locks hold throughout.</summary>
    public static async Task<T> WithOneConnectionAsync<T>(
        this Executor db, Func<Database, Task<T>> work, CancellationToken cancellationToken)
    {
        var connection = await db.RentAsync(Access.Session, cancellationToken).ConfigureAwait(false);
        try
        {
            connection.LiftTimeout();
            using var pinned = new Database(db.Engine, new PinnedDriver(connection), db.Options);
            return await work(pinned).ConfigureAwait(false);
        }
        finally
        {
            await db.ReturnAsync(connection).ConfigureAwait(false);
        }
    }

    /// <summary>The executor that a table belongs to, the name that it has there, and its entity's definition as JSON.</summary>
    public static (Executor Executor, TableName Name, string Definition) Describe<T, TColumns>(this Table<T, TColumns> table)
        where TColumns : IColumns<T, TColumns> => (table.Executor, table.Map.Name, table.Map.Mapper.Definition);
}
