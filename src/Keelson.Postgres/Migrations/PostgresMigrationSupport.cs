using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Keelson.Postgres;

/// <summary>What the migration runner needs of PostgreSQL.</summary>
internal sealed class PostgresMigrationSupport(Dialect dialect) : MigrationSupport
{
    public override BackupSupport Backups { get; } = new PostgresBackups();

    public override ScriptForm Scripts { get; } = new PostgresScriptForm();

    public override string TypeName(StoreType type) => type switch
    {
        StoreType.Int64 => "bigint",
        StoreType.DateTime => "timestamptz",
        StoreType.Bytes => "bytea",
        _ => "text",
    };

    // CREATE SCHEMA IF NOT EXISTS needs the right to make schemas even when there is nothing to make.
    public override string CreateTable(TableName table, string columns) =>
        (table.Schema is null ? "" : PostgresScriptForm.When(
            $"pg_catalog.to_regnamespace({Scripts.Literal(dialect.Quote(table.Schema))}) IS NULL",
            [$"CREATE SCHEMA {dialect.Quote(table.Schema)}"]))
        + $"CREATE TABLE IF NOT EXISTS {dialect.Quote(table)} (\n    {columns.ReplaceLineEndings("\n    ")}\n);\n";

    // A migration that makes a schema named as the user changes current_schema(), and must not thereby hide the history.
    public override async Task<FoundTable> FindTableAsync(Database db, TableName table, CancellationToken cancellationToken)
    {
        var rows = await db.QueryAsync(
            $"""
            SELECT place.name, lower(a.attname::text)
            FROM (SELECT coalesce(
                {table.Schema}::text,
                (SELECT n.nspname::text FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
                 WHERE c.oid = to_regclass(quote_ident({table.Name})) AND current_schema() = current_user),
                current_schema()::text) AS name) place
            LEFT JOIN pg_catalog.pg_attribute a
                ON a.attrelid = to_regclass(quote_ident(place.name) || '.' || quote_ident({table.Name}))
                AND a.attnum > 0 AND NOT a.attisdropped
            """,
            cancellationToken).ConfigureAwait(false);
        var schema = rows[0][0] as string ?? throw new MigrationException(
            "The connection's search path has no schema that exists, so the history has no place. Create it, or set the history's schema.");
        return new(table with { Schema = schema }, [.. rows.Select(row => row[1]).OfType<string>()]);
    }

    public override async Task<Func<Task>?> TryLockAsync(Database db, TableName history, CancellationToken cancellationToken)
    {
        var key = BinaryPrimitives.ReadInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"keelson:{history}")));
        return await db.ScalarAsync<bool>($"SELECT pg_catalog.pg_try_advisory_lock({key})", cancellationToken).ConfigureAwait(false)
            ? () => db.ExecuteAsync($"SELECT pg_catalog.pg_advisory_unlock({key})", CancellationToken.None)
            : null;
    }

    // RESET ALL would also undo what the program has set on a connection of its own.
    public override async Task<Func<Task>> SaveSettingsAsync(Database db, CancellationToken cancellationToken)
    {
        var saved = await ReadSettingsAsync(db, cancellationToken).ConfigureAwait(false);
        return async () =>
        {
            var now = await ReadSettingsAsync(db, CancellationToken.None).ConfigureAwait(false);
            foreach (var name in now.Except(saved).Concat(saved.Except(now)).Select(setting => setting.Name).Distinct())
            {
                // A null value resets it.
                string? value = saved.Find(setting => setting.Name == name).Value;
                await db.ExecuteAsync($"SELECT pg_catalog.set_config({name}, {value}, false)", CancellationToken.None)
                    .ConfigureAwait(false);
            }
        };
    }

    public override StatementKind Classify(string statement) => Opening(statement, dialect.Syntax) switch
    {
        ["BEGIN"] or ["BEGIN", "WORK" or "TRANSACTION"] or ["START", "TRANSACTION"] => StatementKind.Begin,
        ["COMMIT" or "END"] or ["COMMIT" or "END", "WORK" or "TRANSACTION"] => StatementKind.Commit,
        ["BEGIN" or "START" or "COMMIT" or "END" or "ABORT", ..] or ["PREPARE", "TRANSACTION", ..] => StatementKind.OtherTransactionControl,
        ["ROLLBACK", .. var rest] when !rest.Contains("TO") => StatementKind.OtherTransactionControl,
        ["SET" or "RESET", ..] or ["SELECT", "SET_CONFIG", ..] or ["SELECT", "PG_CATALOG", ".", "SET_CONFIG", ..] => StatementKind.Setting,
        ["CREATE" or "DROP", "INDEX", "CONCURRENTLY", ..] or ["CREATE", "UNIQUE", "INDEX", "CONCURRENTLY", ..]
            or ["ALTER", "TABLE", .., "CONCURRENTLY"] or ["ALTER", "SYSTEM", ..] or ["VACUUM", ..]
            or ["CREATE" or "DROP", "DATABASE" or "TABLESPACE", ..] or ["REINDEX", "SCHEMA" or "DATABASE" or "SYSTEM", ..] =>
            StatementKind.OutsideTransaction,
        ["REINDEX", .. var rest] when rest.Contains("CONCURRENTLY") => StatementKind.OutsideTransaction,
        ["INSERT" or "UPDATE" or "DELETE" or "MERGE" or "WITH", ..] => StatementKind.Data,
        _ => StatementKind.Other,
    };

    public override string Translate(string script, Func<int, string, Exception> refuse) =>
        PsqlScript.ToSql(script, dialect.Syntax, refuse);

    private static Task<List<(string Name, string Value)>> ReadSettingsAsync(Database db, CancellationToken cancellationToken) =>
        db.QueryAsync(
        $"""
        SELECT 'session_authorization', pg_catalog.current_setting('session_authorization')
        UNION ALL SELECT 'role', pg_catalog.current_setting('role')
        UNION ALL SELECT name, setting FROM pg_catalog.pg_settings
        WHERE source = 'session' AND name NOT IN ('transaction_isolation', 'transaction_read_only', 'transaction_deferrable')
        """,
        row => (row.Get<string>(0), row.Get<string>(1)),
        cancellationToken);
}
