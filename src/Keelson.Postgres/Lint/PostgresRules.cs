using static Keelson.Infrastructure.LintRule;

namespace Keelson.Postgres;

/// <summary>PostgreSQL's own lint rules.</summary>
internal static class PostgresRules
{
    public static ImmutableArray<LintRule> All { get; } =
    [
        RebuildRules.DropsColumn,
        new("drop-database", DataLoss,
            "This loses a whole database, or all that a role owns.",
            "Do it by hand after a backup, outside migrations.",
            (clause, _) => clause.Statement.Starts("DROP DATABASE", "DROP OWNED")),
        new("drop-cascade", DataLoss,
            "CASCADE also takes whatever depends on this, such as tables, columns and views, without naming it.",
            "Remove each dependant by name, and leave CASCADE out.",
            (clause, _) => (clause.Statement.Starts("DROP", "TRUNCATE") && clause.Statement.Has("CASCADE"))
                || (clause.Kind == ClauseKind.DropColumn && clause.Rest.Has("CASCADE"))),
        new("narrow-column", DataLoss,
            "The new type may not hold the column's values, and the table is locked while each is converted.",
            "Add a column of the new type, copy and check the values, and drop the old one later.",
            (clause, scope) => TypeChange.Of(clause, scope) is { Narrows: true }),
        new("unlogged-table", DataLoss,
            "An unlogged table is emptied by a crash, and is not replicated.",
            "Keep it logged, unless its rows can be made again.",
            (clause, _) => clause.AltersTable && clause.Rest.Starts("SET UNLOGGED")),
        new("reset-sequence", DataLoss,
            "The counter's position is lost, so it may give out keys that are in use.",
            "Move it with setval, to the highest key in the table.",
            (clause, _) => (clause.Statement.Starts("ALTER SEQUENCE") || clause.Kind == ClauseKind.AlterColumn)
                && clause.Rest.Has("RESTART")),
        new("rename-object", Breaking,
            "Code that is running still uses the old name of this schema, view, function, type or enum value.",
            "Add the new one beside it, release code that uses that, and remove the old one later.",
            (clause, _) => clause.Statement.Starts("ALTER")
                && clause.Statement.AfterName.Starts("SCHEMA", "VIEW", "MATERIALIZED VIEW", "FUNCTION", "PROCEDURE", "TYPE")
                && clause.Statement.Has("RENAME")),
        new("drop-function", Breaking,
            "Code that is running may still call it.",
            "Create it again in the same migration, or release code that does not call it first.",
            (clause, scope) => clause.Statement.Starts("DROP FUNCTION", "DROP PROCEDURE")
                && scope.IsGoneAfter(clause, clause.Statement.AfterName.Name)),
        .. LockingRules.All,
    ];
}
