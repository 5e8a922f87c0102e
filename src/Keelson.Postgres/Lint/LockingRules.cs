using static Keelson.Infrastructure.ClauseKind;
using static Keelson.Infrastructure.LintRule;

namespace Keelson.Postgres;

/// <summary>The rules for what holds a lock while PostgreSQL reads or rewrites a whole table.</summary>
internal static class LockingRules
{
    private const string Alone = "in a migration that starts with -- keelson:no-transaction.";

    private static readonly string[] Serials = ["serial", "smallserial", "bigserial", "serial2", "serial4", "serial8"];
    private static readonly string[] Volatile =
    [
        "random", "gen_random_uuid", "gen_random_bytes", "uuid_generate_v1", "uuid_generate_v1mc", "uuid_generate_v4", "uuidv4", "uuidv7",
        "clock_timestamp", "timeofday", "nextval",
    ];

    public static ImmutableArray<LintRule> All { get; } =
    [
        new("blocking-index", Locking,
            "Building an index blocks writes to its table until it is done.",
            $"Use CREATE INDEX CONCURRENTLY, {Alone}",
            (clause, _) => clause.Kind == CreateIndex && !clause.Statement.Has("CONCURRENTLY", "ON ONLY")),
        new("blocking-drop-index", Locking,
            "Dropping an index waits for every query on its table, and blocks all new ones meanwhile.",
            $"Use DROP INDEX CONCURRENTLY, {Alone}",
            (clause, scope) => clause.Kind == DropIndex && !clause.Statement.Has("CONCURRENTLY") && !IsLockedAnyway(clause, scope)),
        new("blocking-reindex", Locking,
            "Rebuilding an index blocks writes to its table, and most reads, until it is done.",
            $"Use REINDEX with CONCURRENTLY, {Alone}",
            (clause, scope) => clause.Statement.Starts("REINDEX") && !Mentions(clause.Statement, "CONCURRENTLY")
                && !scope.IsNew(clause.Statement.After("TABLE").Name)),
        new("foreign-key-scan", Locking,
            "Adding a foreign key blocks writes to both tables while every row is checked.",
            "Add it NOT VALID, and VALIDATE CONSTRAINT in a later transaction.",
            (clause, _) => clause.Kind == AddConstraint && clause.Rest.Starts("FOREIGN KEY") && !clause.Rest.Has("NOT VALID")),
        new("check-scan", Locking,
            "Adding a check blocks reads and writes while every row is checked.",
            "Add it NOT VALID, and VALIDATE CONSTRAINT in a later transaction.",
            (clause, _) => clause.Kind is AddConstraint or AddColumn && clause.Rest.Has("CHECK") && !clause.Rest.Has("NOT VALID")),
        new("constraint-index", Locking,
            "Adding this constraint blocks reads and writes while its index is built.",
            "Build a unique index CONCURRENTLY, then add the constraint USING INDEX.",
            (clause, _) => clause.Kind is AddConstraint or AddColumn && clause.Rest.Has("UNIQUE", "PRIMARY KEY", "EXCLUDE")
                && !clause.Rest.Starts("UNIQUE USING INDEX", "PRIMARY KEY USING INDEX")),
        new("not-null-scan", Locking,
            "SET NOT NULL blocks reads and writes while every row is checked.",
            "First add CHECK (column IS NOT NULL) NOT VALID and validate it; the scan is then skipped.",
            (clause, scope) => clause.Kind == AlterColumn && clause.Rest.Starts("SET NOT NULL") && !IsProvenNotNull(clause, scope)),
        new("column-rewrite", Locking,
            "Changing the type rewrites the table and its indexes, and blocks reads and writes meanwhile.",
            "Add a column of the new type, fill it in batches, and switch to it.",
            (clause, scope) => TypeChange.Of(clause, scope) is { Narrows: false, Rewrites: true }),
        new("volatile-default", Locking,
            "A new column with its own value in each row rewrites the table, and blocks reads and writes meanwhile.",
            "Add a plain nullable column, then set its default, and fill the old rows in batches.",
            (clause, _) => clause.Kind == AddColumn && (clause.Rest.Starts(Serials) || clause.Rest.Has("AS IDENTITY", "STORED")
                || Mentions(clause.Rest.After("DEFAULT"), Volatile))),
        new("validate-under-lock", Locking,
            "The lock that this transaction took on the table is still held while every row is checked.",
            $"Validate in a later migration, or {Alone}",
            (clause, scope) => clause.Rest.Starts("VALIDATE CONSTRAINT") && IsHeld(clause, scope)),
        new("backfill-under-lock", Locking,
            "The lock that this transaction took on the table is still held while its rows are changed.",
            "Change the rows in a later migration, in batches if they are many.",
            (clause, scope) => clause.Kind is Update or Delete && IsHeld(clause, scope)),
        new("table-rewrite", Locking,
            "This copies the whole table, and blocks reads and writes meanwhile.",
            "Do it as upkeep at a quiet time, or online with a tool such as pg_repack.",
            (clause, scope) => (clause.Statement.Starts("VACUUM") && Mentions(clause.Statement, "FULL"))
                || (clause.Statement.Starts("CLUSTER") && !scope.IsNew(clause.Statement.Skip("CLUSTER", "VERBOSE").Name))
                || (clause.AltersTable && clause.Rest.Starts("SET TABLESPACE", "SET LOGGED", "SET ACCESS METHOD"))),
        new("lock-table", Locking,
            "The table stays locked until the migration ends.",
            "Let each statement take the lock that it needs, or lock only the rows with SELECT ... FOR UPDATE.",
            (clause, scope) => clause.Statement.Starts("LOCK") && !clause.Statement.Has("ACCESS SHARE", "IN ROW", "UPDATE EXCLUSIVE")
                && !clause.Statement.Skip("LOCK", "TABLE", "ONLY").Items.All(table => scope.IsNew(table.Name))),
        new("blocking-refresh", Locking,
            "Refreshing a materialized view blocks its readers until it is done.",
            "Give it a unique index, and use REFRESH MATERIALIZED VIEW CONCURRENTLY.",
            (clause, scope) => clause.Statement.Starts("REFRESH") && !clause.Statement.Has("CONCURRENTLY")
                && !scope.IsNew(clause.Statement.After("VIEW").Name)),
    ];

    private static bool Mentions(SqlPhrase phrase, params string[] keywords) => phrase.Words.Any(word => keywords.Any(word.Is));

    private static bool Locks(LintClause clause, string? table) =>
        clause.AltersTable && !clause.Rest.Starts("VALIDATE") && LintScope.Names.Equals(clause.Table, table);

    private static bool IsHeld(LintClause clause, LintScope scope) => scope.Transaction.Any(earlier => Locks(earlier, clause.Table));

    private static bool IsLockedAnyway(LintClause drop, LintScope scope) => scope.TableOfIndex(drop.Name) is { } table
        ? scope.IsNew(table) || scope.Script.Any(other => Locks(other, table))
        : scope.Script.Any(other => other.Kind is DropColumn or AlterColumn);

    private static bool IsProvenNotNull(LintClause clause, LintScope scope) => scope.Table(clause.Table).Constraints.Any(check =>
        check.Rest.Starts("CHECK") && !check.Rest.Has("NOT VALID") && LintScope.Names.Equals(check.Rest.Inside.Name, clause.Name)
        && check.Rest.Inside.AfterName.Starts("IS NOT NULL") && !check.Rest.Inside.Has("OR"));
}
