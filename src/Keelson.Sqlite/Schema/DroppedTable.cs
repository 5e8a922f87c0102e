namespace Keelson.Sqlite;

/// <summary>What DROP TABLE takes with a table, kept in case another is renamed into its place.</summary>
internal sealed class DroppedTable(string name, List<StoredObject> objects, long? counter)
{
    public static async Task<DroppedTable> RememberAsync(Executor db, string name, CancellationToken token)
    {
        var objects = await StoredObject.ReadAsync(db, $"tbl_name = {name} COLLATE NOCASE", token).ConfigureAwait(false);
        return new(
            name, objects, await CounterAsync(db, name, objects.Find(stored => stored.Type == "table"), token).ConfigureAwait(false));
    }

    /// <summary>The same table, with nothing to hand on.</summary>
    public DroppedTable Bare() => new(name, [], null);

    /// <summary>Renames a table into this one's place, and gives it this one's counter, indexes and triggers.</summary>
    /// <returns>The indexes and triggers that were put back.</returns>
    public async Task<List<StoredObject>> ReplaceAsync(Executor db, string successor, string rename, CancellationToken token)
    {
        // RENAME checks every view and trigger, and would stop at those that use the table that is gone.
        var dialect = db.GetEngine().Dialect;
        var aside = await StoredObject.ReadAsync(db, $"type IN ('view', 'trigger')", token).ConfigureAwait(false);
        aside.RemoveAll(stored => stored.Table.Equals(successor, StringComparison.OrdinalIgnoreCase));
        foreach (var stored in aside)
        {
            await stored.DropAsync(db, token).ConfigureAwait(false);
        }

        await db.ExecuteAsync(Sql.Raw(rename), token).ConfigureAwait(false);
        var present = await StoredObject.ReadAsync(db, $"tbl_name = {name} COLLATE NOCASE", token).ConfigureAwait(false);
        var table = present.Find(stored => stored.Type == "table");
        var lost = ColumnsOf(objects, dialect).Except(ColumnsOf(present, dialect), StringComparer.OrdinalIgnoreCase).ToList();

        // An index goes with its column, as on other engines.
        List<StoredObject> restored = [];
        var indexes = objects.Where(stored => stored.Type == "index" && !lost.Exists(column => Indexes(stored, column)));
        foreach (var stored in indexes.Concat(objects.Where(stored => stored.Type == "trigger")))
        {
            if (!aside.Exists(other => other.Type == stored.Type && other.Name == stored.Name)
                && await StoredObject.FindAsync(db, stored.Type, stored.Name, token).ConfigureAwait(false) is null)
            {
                restored.Add(stored);
            }
        }

        foreach (var stored in aside.Concat(restored))
        {
            await stored.CreateAsync(db, token).ConfigureAwait(false);
        }

        if (counter > await CounterAsync(db, name, table, token).ConfigureAwait(false))
        {
            await db.ExecuteAsync($"DELETE FROM sqlite_sequence WHERE name = {table!.Name}", token).ConfigureAwait(false);
            await db.ExecuteAsync($"INSERT INTO sqlite_sequence (name, seq) VALUES ({table.Name}, {counter})", token).ConfigureAwait(false);
        }

        return restored;

        bool Indexes(StoredObject index, string column) =>
            dialect.Words(index.Sql) is var words && dialect.Mentions(words[words.Find("(")..].Text(), column);
    }

    private static IEnumerable<string> ColumnsOf(List<StoredObject> objects, Dialect dialect) =>
        objects.Where(stored => stored.Type == "table")
            .SelectMany(table => TableSyntax.Parse(table.Sql, dialect).Columns, (_, column) => column.Name);

    private static async Task<long?> CounterAsync(Executor db, string name, StoredObject? table, CancellationToken token) =>
        table is not null && db.GetEngine().Dialect.Words(table.Sql).Find("AUTOINCREMENT") > 0
            ? await db.ScalarAsync<long>($"SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = {name} COLLATE NOCASE", token)
                .ConfigureAwait(false)
            : null;
}
