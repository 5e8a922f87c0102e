using static Keelson.Infrastructure.LintRule;

namespace Keelson.Infrastructure;

/// <summary>The rules for a table that is replaced by a copy of itself.</summary>
public static class RebuildRules
{
    /// <summary>Finds a column that is not copied. An engine lists it as it is, or with what it knows of its own rebuilds.</summary>
    public static LintRule DropsColumn { get; } = new(
        "rebuild-drops-column",
        DataLoss,
        "The table is rebuilt without one of its columns, whose values are lost.",
        "Copy every column, or release code that does not use it and drop it in a later migration.",
        (clause, scope) => scope.CopyBefore(clause) is { } copy
            && Uncopied(scope.Table(clause.Table), copy).Any(column => scope.HoldsValues(clause.Table, column)));

    internal static LintRule DropsRows { get; } = new(
        "rebuild-drops-rows",
        DataLoss,
        "The table is rebuilt from only some of its rows.",
        "Copy with a plain INSERT and no WHERE, so that a row which does not fit stops the migration.",
        (clause, scope) => scope.CopyBefore(clause) is { } copy
            && (copy.Rest.Has("WHERE", "LIMIT", "ON CONFLICT") || !copy.Statement.Has("INSERT INTO")));

    private static IEnumerable<string> Uncopied(KnownTable table, LintClause copy)
    {
        var selected = copy.Rest.After("SELECT").Before("FROM");
        return selected.Items.Any(item => item.Words[^1].Is("*"))
            ? []
            : table.Columns.Keys.Except(selected.Words.Select(word => word.Unquote()), LintScope.Names);
    }
}
