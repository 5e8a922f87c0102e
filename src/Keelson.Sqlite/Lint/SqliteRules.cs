using static Keelson.Infrastructure.LintRule;

namespace Keelson.Sqlite;

/// <summary>SQLite's own lint rules.</summary>
internal static class SqliteRules
{
    public static ImmutableArray<LintRule> All { get; } =
    [
        RebuildRules.DropsColumn with { IsBrokenBy = RebuildLoss.DropsColumn },
        new("unsafe-pragma", DataLoss,
            "With this setting, a mistake or a crash can corrupt the database file.",
            "Keep the journal and syncing on, and change a table's definition by rebuilding it.",
            (clause, _) => Sets(clause, "journal_mode", "OFF", "MEMORY") || Sets(clause, "synchronous", "OFF", "0")
                || Sets(clause, "writable_schema", "ON", "1", "TRUE", "YES")),
        new("unaddable-column", Breaking,
            "SQLite cannot add a unique, key or stored column, or one whose default is not constant, to a table with rows.",
            "Add a plain column and then a unique index, or let 'keelson migrate new' rebuild the table.",
            (clause, _) => clause.Kind == ClauseKind.AddColumn
                && (clause.Rest.Has("UNIQUE", "PRIMARY KEY", "STORED") || Varies(clause.Rest.After("DEFAULT")))),
        new("vacuum", Locking,
            "VACUUM copies the whole database while it holds the write lock.",
            "Run it as upkeep at a quiet time, outside migrations.",
            (clause, _) => clause.Statement.Starts("VACUUM") && !clause.Statement.Has("INTO")),
    ];

    private static bool Sets(LintClause clause, string pragma, params string[] values) => clause.Statement.Starts("PRAGMA")
        && clause.Statement.Has(pragma) && values.Contains(clause.Statement.After(pragma).Skip("=", "(").Name, LintScope.Names);

    private static bool Varies(SqlPhrase value) => value.Starts("CURRENT_TIME", "CURRENT_DATE", "CURRENT_TIMESTAMP")
        || (value.Starts("(") && (Varies(value.Inside) || value.Inside.Skip("-", "+").Has("(")));
}
