namespace Keelson;

/// <summary>Keeps a database's schema in line with the program's entities, with no migration files.</summary>
public static class SchemaSync
{
    /// <summary>Adds what the database lacks and rebuilds changed indexes and keys. It drops no data, and reports what it left.</summary>
    public static async Task<SchemaReport> SyncSchemaAsync(this Executor db, CancellationToken cancellationToken = default) =>
        await LiveSchema.SyncAsync(db, SchemaModel.Registered(db), cancellationToken).ConfigureAwait(false);

    /// <summary>Syncs every table into one schema, such as a tenant's, with the foreign keys among them staying inside it.</summary>
    public static async Task<SchemaReport> SyncSchemaAsync(
        this Executor db, string schema, CancellationToken cancellationToken = default) =>
        await LiveSchema.SyncAsync(db, SchemaModel.Registered(db).InSchema(schema), cancellationToken).ConfigureAwait(false);

    /// <summary>Reports how the database differs from the entities, changing nothing.</summary>
    public static async Task<SchemaReport> CompareSchemaAsync(this Executor db, CancellationToken cancellationToken = default) =>
        await LiveSchema.CompareAsync(db, SchemaModel.Registered(db), cancellationToken).ConfigureAwait(false);

    /// <summary>Reports how one schema, such as a tenant's, differs from the entities, changing nothing.</summary>
    public static async Task<SchemaReport> CompareSchemaAsync(
        this Executor db, string schema, CancellationToken cancellationToken = default) =>
        await LiveSchema.CompareAsync(db, SchemaModel.Registered(db).InSchema(schema), cancellationToken).ConfigureAwait(false);

    /// <summary>Throws, naming each difference, unless the database matches the entities. It changes nothing.</summary>
    public static async Task VerifySchemaAsync(this Executor db, CancellationToken cancellationToken = default)
    {
        if (await db.CompareSchemaAsync(cancellationToken).ConfigureAwait(false) is { IsInSync: false } report)
        {
            throw new KeelsonException(
                ErrorCode.Schema,
                "The database differs from the model. "
                + $"Apply or write a migration, or call SyncSchemaAsync, to:\n  {string.Join("\n  ", report.Drift)}");
        }
    }

    /// <summary>Syncs this table alone, under the name that it has here.</summary>
    public static async Task<SchemaReport> SyncSchemaAsync<T, TColumns>(
        this Table<T, TColumns> table, CancellationToken cancellationToken = default)
        where TColumns : IColumns<T, TColumns>
    {
        var (db, name, definition) = table.Describe();
        return await LiveSchema.SyncAsync(db, SchemaModel.OfTable(definition, name), cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Creates this table, unless it is there. A foreign key to a missing table is left out, and reported.</summary>
    public static async Task<SchemaReport> CreateTableAsync<T, TColumns>(
        this Table<T, TColumns> table, CancellationToken cancellationToken = default)
        where TColumns : IColumns<T, TColumns>
    {
        var (db, name, definition) = table.Describe();
        return await LiveSchema.CreateAsync(db, SchemaModel.OfTable(definition, name), cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Drops this table and its rows, if it is there. It is an error if another table refers to it.</summary>
    public static Task DropTableAsync<T, TColumns>(this Table<T, TColumns> table, CancellationToken cancellationToken = default)
        where TColumns : IColumns<T, TColumns>
    {
        var (db, name, _) = table.Describe();
        return LiveSchema.DropAsync(db, name, cancellationToken);
    }
}
