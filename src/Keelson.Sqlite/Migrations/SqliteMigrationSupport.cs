namespace Keelson.Sqlite;

/// <summary>What the migration runner needs of SQLite.</summary>
internal sealed class SqliteMigrationSupport(Dialect dialect) : MigrationSupport
{
    /// <summary>The pragmas that belong to a connection and would change what the program's later statements mean.</summary>
    private static readonly string[] Settings =
        ["foreign_keys", "legacy_alter_table", "recursive_triggers", "ignore_check_constraints", "writable_schema", "query_only"];

    public override BackupSupport Backups { get; } = new SqliteBackups();

    public override ScriptForm Scripts { get; } = new SqliteScriptForm(dialect);

    /// <summary>The database's file, or nothing if it is in memory.</summary>
    public static Task<string> FileOfAsync(Database db, CancellationToken cancellationToken) =>
        db.ScalarAsync<string>($"SELECT coalesce(file, '') FROM pragma_database_list WHERE name = 'main'", cancellationToken);

    public override string TypeName(StoreType type) => type switch
    {
        StoreType.Int64 => "INTEGER",
        StoreType.DateTime => "TIMESTAMP",
        StoreType.Bytes => "BLOB",
        _ => "TEXT",
    };

    public override string CreateTable(TableName table, string columns) =>
        $"CREATE TABLE IF NOT EXISTS {dialect.Quote(table)} (\n    {columns.ReplaceLineEndings("\n    ")}\n);\n";

    public override async Task<FoundTable> FindTableAsync(Database db, TableName table, CancellationToken cancellationToken) =>
        table.Schema is not null
            ? throw new KeelsonException(ErrorCode.NotSupported, $"SQLite has no schemas, so it cannot keep {table}. Leave the schema out.")
            : new(table, await db.QueryAsync<string>($"SELECT lower(name) FROM pragma_table_info({table.Name})", cancellationToken)
                .ConfigureAwait(false));

    // SQLite's own lock ends with each transaction. The system's lock on a file beside the database spans them, and ends with the process.
    public override async Task<Func<Task>?> TryLockAsync(Database db, TableName history, CancellationToken cancellationToken)
    {
        if (await FileOfAsync(db, cancellationToken).ConfigureAwait(false) is not [_, ..] file)
        {
            return () => Task.CompletedTask;
        }

        var path = $"{file}-keelson-lock";
        try
        {
            var held = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose);
            return () =>
            {
                held.Dispose();
                return Task.CompletedTask;
            };
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // EWOULDBLOCK on Linux and on macOS, and Windows's sharing violation. Windows also denies a file that is being deleted.
            var isHeld = e.HResult is 11 or 35 or unchecked((int)0x80070020) || (OperatingSystem.IsWindows() && File.Exists(path));
            return isHeld ? null : throw new KeelsonException(
                ErrorCode.AccessDenied,
                $"Cannot take the migration lock: {e.Message} Migrating needs to write in the database's folder.",
                e);
        }
    }

    public override async Task<Func<Task>> SaveSettingsAsync(Database db, CancellationToken cancellationToken)
    {
        var script = "";
        foreach (var name in Settings)
        {
            var isOn = await db.ScalarAsync<bool>(Sql.Raw($"PRAGMA {name}"), cancellationToken).ConfigureAwait(false);
            script += $"PRAGMA {name} = {(isOn ? "ON" : "OFF")};";
        }

        return () => db.ExecuteScriptAsync(script, CancellationToken.None);
    }

    public override StatementKind Classify(string statement) => Opening(statement, dialect.Syntax) switch
    {
        ["BEGIN", ..] => StatementKind.Begin,
        ["COMMIT" or "END", ..] => StatementKind.Commit,
        ["ROLLBACK", .. var rest] when !rest.Contains("TO") => StatementKind.OtherTransactionControl,
        ["VACUUM", ..] or ["PRAGMA", "JOURNAL_MODE", _, ..] => StatementKind.OutsideTransaction,
        ["PRAGMA" or "ATTACH" or "DETACH", ..] => StatementKind.Setting,
        ["INSERT" or "REPLACE" or "UPDATE" or "DELETE" or "WITH", ..] => StatementKind.Data,
        _ => StatementKind.Other,
    };
}
