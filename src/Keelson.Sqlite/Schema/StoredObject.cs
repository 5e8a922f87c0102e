namespace Keelson.Sqlite;

/// <summary>A table, index, view or trigger, as a row of <c>sqlite_schema</c>.</summary>
internal sealed record StoredObject(string Type, string Name, string Table, string Sql)
{
    /// <summary>Reads those that a condition chooses, in the order in which they were made. SQLite's own are left out.</summary>
    public static Task<List<StoredObject>> ReadAsync(Executor db, Sql condition, CancellationToken cancellationToken) => db.QueryAsync(
        $"""
        SELECT type, name, tbl_name, sql FROM sqlite_master
        WHERE sql IS NOT NULL AND substr(name, 1, 7) <> 'sqlite_' AND {condition} ORDER BY rowid
        """,
        row => new StoredObject(row.Get<string>(0), row.Get<string>(1), row.Get<string>(2), row.Get<string>(3)),
        cancellationToken);

    public static async Task<StoredObject?> FindAsync(Executor db, string type, string name, CancellationToken cancellationToken) =>
        (await ReadAsync(db, $"type = {type} AND name = {name} COLLATE NOCASE", cancellationToken).ConfigureAwait(false)).FirstOrDefault();

    public Task CreateAsync(Executor db, CancellationToken cancellationToken) => db.ExecuteAsync(Keelson.Sql.Raw(Sql), cancellationToken);

    public Task DropAsync(Executor db, CancellationToken cancellationToken) =>
        db.ExecuteAsync($"DROP {Keelson.Sql.Raw(Type)} IF EXISTS {Keelson.Sql.Identifier(Name)}", cancellationToken);
}
