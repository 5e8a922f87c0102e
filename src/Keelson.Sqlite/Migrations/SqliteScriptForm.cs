namespace Keelson.Sqlite;

/// <summary>
/// Scripts for the <c>sqlite3</c> shell. The runner fits a table's rebuild to the live table, which plain SQL cannot; so a script
/// does what it can of that, and stops before its commit if the rebuild has lost anything.
/// </summary>
internal sealed class SqliteScriptForm(Dialect dialect) : ScriptForm
{
    private const string Guard = """
        CREATE TEMP TABLE keelson_guard (lost, broken,
            CONSTRAINT "the rebuild would lose a column, index or trigger: apply this migration with Keelson" CHECK (lost IS NULL),
            CONSTRAINT "a foreign key would refer to no row" CHECK (broken IS NULL))
        """;

    public override string Preamble => "-- Run with: sqlite3 DATABASE < FILE\n.bail on\nPRAGMA foreign_keys = ON;\n\n";

    public override IEnumerable<string> ResetSettings => ["PRAGMA foreign_keys = ON"];

    public override string Write(IReadOnlyList<string> statements, bool inTransaction, string? condition)
    {
        if (condition is not null)
        {
            throw Unsupported("idempotent scripts: it has no conditional statements. Write a script from the database's own version.");
        }

        var heads = statements.Select(Head).ToList();
        if (heads.Exists(head => head is ["ALTER", "INDEX", ..] or ["ALTER", "TABLE", _, "REBUILD", ..]))
        {
            throw Unsupported("ALTER INDEX or ALTER TABLE REBUILD, which only Keelson's runner understands. Apply that migration with it.");
        }

        return Terminated(
            !inTransaction ? statements
            : heads.Exists(head => head is ["DROP", "TABLE", ..]) ? Guarded(statements, heads)
            : ["BEGIN", .. statements, "COMMIT"]);
    }

    private static KeelsonException Unsupported(string what) => new(ErrorCode.NotSupported, $"SQLite does not support {what}");

    private string[] Head(string statement) =>
        [.. SqlLexer.Tokenize(statement, dialect.Syntax).Where(word => !word.IsTrivia).Take(8)
            .Select(word => word.Unquote().ToUpperInvariant())];

    private List<string> Guarded(IReadOnlyList<string> statements, List<string[]> heads)
    {
        List<string> script = ["PRAGMA foreign_keys = OFF", "BEGIN", Guard, "CREATE TEMP TABLE keelson_kept (name)"];
        for (var at = 0; at < statements.Count; at++)
        {
            if (heads[at] is not ["DROP", "TABLE", .., var table]
                || heads.ElementAtOrDefault(at + 1) is not ["ALTER", "TABLE", var scratch, "RENAME", "TO", var name] || name != table)
            {
                script.Add(statements[at]);
                continue;
            }

            var created = heads.FindLastIndex(at, head => head is ["CREATE", "TABLE", ..] && head.Take(6).Contains(scratch));
            var (dropped, renamed) = (NameIn(statements[at], ^1), NameIn(statements[at + 1], 2));
            script.AddRange(BeforeDrop(Literal(dropped), Literal(renamed), statements.ElementAtOrDefault(created)));

            // Otherwise the rename fails on each view that uses the table, which for that moment does not exist.
            script.AddRange([statements[at], "PRAGMA legacy_alter_table = ON", statements[++at], "PRAGMA legacy_alter_table = OFF"]);
        }

        return
        [
            .. script,
            "INSERT INTO keelson_guard (lost) SELECT name FROM keelson_kept WHERE name NOT IN (SELECT name FROM sqlite_master)",
            "INSERT INTO keelson_guard (broken) SELECT 1 FROM pragma_foreign_key_check",
            "DROP TABLE keelson_guard", "DROP TABLE keelson_kept", "COMMIT", "PRAGMA foreign_keys = ON",
        ];
    }

    private string NameIn(string statement, Index at) => dialect.Words(statement)[at].Unquote();

    private IEnumerable<string> BeforeDrop(string table, string scratch, string? definition)
    {
        yield return $"INSERT INTO keelson_kept SELECT name FROM sqlite_master\n"
            + $"WHERE tbl_name = {table} COLLATE NOCASE AND type <> 'table' AND sql IS NOT NULL";

        // A rebuild that Keelson wrote names each column that it keeps or drops; any other has come from another branch's migration.
        if (definition?.Contains("-- keelson:rebuild", StringComparison.Ordinal) == true)
        {
            yield return $"INSERT INTO keelson_guard (lost) SELECT c.name FROM pragma_table_xinfo({table}) c, sqlite_master m\n"
                + $"WHERE m.name = {scratch} AND instr(lower(m.sql), '\"' || replace(lower(c.name), '\"', '\"\"') || '\"') = 0";
        }

        if (definition is not null && dialect.Words(definition).Any(word => word.Is("AUTOINCREMENT")))
        {
            yield return $"INSERT INTO sqlite_sequence SELECT {scratch}, seq FROM sqlite_sequence WHERE name = {table} COLLATE NOCASE";
            yield return $"DELETE FROM sqlite_sequence WHERE name = {scratch}\n"
                + $"AND rowid <> (SELECT rowid FROM sqlite_sequence WHERE name = {scratch} ORDER BY seq DESC LIMIT 1)";
        }
    }
}
