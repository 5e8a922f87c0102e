using static Keelson.Infrastructure.ClauseKind;
using static Keelson.Infrastructure.LintRule;

namespace Keelson;

/// <summary>The rules that hold on every engine.</summary>
internal static class CommonRules
{
    public static LintRule UnknownRule { get; } = new(
        "unknown-rule",
        "comment",
        "No rule or group has this name, so the comment allows nothing.",
        "Use a name from 'keelson migrate lint --rules', and put a colon before any reason.",
        (_, _) => false);

    public static ImmutableArray<LintRule> All { get; } =
    [
        new("drop-table", DataLoss,
            "Dropping a table loses its rows, and breaks code that still uses it.",
            "Release code that does not use it, keep a copy of what matters, and drop it in a later migration.",
            (clause, scope) => clause.Kind == DropTable && scope.CopyBefore(clause) is null),
        new("drop-column", DataLoss,
            "Dropping a column loses its values, and breaks code that still reads it.",
            "Release code that does not use it, keep a copy of what matters, and drop it in a later migration.",
            (clause, scope) => clause.Kind == DropColumn && scope.HoldsValues(clause.Table, clause.Name)),
        RebuildRules.DropsRows,
        new("delete-all", DataLoss,
            "This deletes every row.",
            "Use DELETE with a WHERE that says which rows go.",
            (clause, _) => clause.Kind == Truncate || (clause.Kind == Delete && !clause.Rest.Has("WHERE"))),
        new("update-all", DataLoss,
            "This overwrites a column in every row.",
            "Add a WHERE that says which rows change, or write the values to a new column.",
            (clause, scope) => clause.Kind == Update && !clause.Rest.Has("WHERE")
                && !clause.Rest.After("SET").Before("FROM", "RETURNING").Items.All(set => scope.IsNew(clause.Table, set.Name))),
        new("rename-table", Breaking,
            "Code that is running still uses the table's old name.",
            "Leave a view under the old name until that code is gone, or stop it for the release.",
            (clause, _) => clause.Kind == RenameTable || (clause.AltersTable && clause.Rest.Starts("SET SCHEMA"))),
        new("rename-column", Breaking,
            "Code that is running still uses the column's old name.",
            "Rename only the property and keep the name with [Column], or add a column, write both, and drop the old one later.",
            (clause, scope) => clause.Kind == RenameColumn && !scope.IsNew(clause.Table, clause.Name)),
        new("required-column", Breaking,
            "A NOT NULL column with no default fails on a table with rows, and running code gives it no value.",
            "Give it a default, or add it as nullable, fill it, and require it later.",
            (clause, _) => clause.Kind == AddColumn && clause.Rest.Has("NOT NULL") && !clause.Rest.Has("DEFAULT", "GENERATED", "AS (")
                && !clause.Rest.Name.Contains("serial", StringComparison.OrdinalIgnoreCase)),
        new("drop-view", Breaking,
            "Code that is running may still read the view.",
            "Create it again in the same migration, or release code that does not use it first.",
            (clause, scope) => clause.Statement.Starts("DROP VIEW", "DROP MATERIALIZED VIEW") && scope.IsGoneAfter(clause, "VIEW")),
    ];
}
