namespace Keelson.Sqlite;

/// <summary>
/// Finds a column that a rebuild leaves behind. One that Keelson wrote drops what its note says, and keeps a column that it
/// does not list, such as another branch's.
/// </summary>
internal static class RebuildLoss
{
    private static Dialect Dialect => SqliteEngine.Instance.Dialect;

    public static bool DropsColumn(LintClause clause, LintScope scope) =>
        Definition(clause, scope) is { } definition && RebuildNote.Find($"{definition.Statement}", Dialect) is { } note
            ? Dropped(note).Any(column => scope.HoldsValues(clause.Table, column))
            : RebuildRules.DropsColumn.IsBrokenBy(clause, scope);

    private static LintClause? Definition(LintClause clause, LintScope scope) => scope.CopyBefore(clause) is { } copy
        ? scope.Script.TakeWhile(other => other != copy)
            .LastOrDefault(other => other.Kind == ClauseKind.CreateTable && LintScope.Names.Equals(other.Table, copy.Table))
        : clause.AltersTable && clause.Rest.Starts("REBUILD") ? clause : null;

    private static IEnumerable<string> Dropped(RebuildNote note) =>
        from change in note.Changes
        let words = Dialect.Words(change.Label)
        where change.Verb == RebuildNote.Drop && words.Length == 2 && words[0].Is("column")
        select words[1].Unquote();
}
