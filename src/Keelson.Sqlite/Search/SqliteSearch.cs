namespace Keelson.Sqlite;

/// <summary>Full-text search of the FTS5 table that <see cref="SearchTables"/> keeps beside a table.</summary>
internal static class SqliteSearch
{
    // PostgreSQL's, for each SearchWeight.
    private static readonly string[] Weights = ["1.0", "0.4", "0.2", "0.1"];

    public static void Write(SqlWriter sql, SearchNode search)
    {
        var index = SearchTables.NameFor(search.Table
            ?? throw Failures.Unsupported("SQLite", Capability.SearchVectors, "Mark the entity's properties [Searchable] instead."));
        var keys = string.Join(", ", search.Key.Select((_, i) => $"k{i}"));
        switch (search.Result)
        {
            case SearchResult.Matches:
                WriteHits(sql.Append("((").Join(search.Key).Write($") IN (SELECT {keys:sql}")).Append("))");
                break;
            case SearchResult.Rank:
                // bm25 counts all the matches each time that a search starts, so all rows share one search.
                var weights = string.Join(", ", search.Columns.Select(column => Weights[(int)column.Weight]));
                WriteHits(sql.Write($"coalesce((WITH hits AS MATERIALIZED (SELECT {keys:sql}, -bm25({index}, {weights:sql}) AS score"));
                sql.Write($") SELECT score FROM hits WHERE ({keys:sql}) = (").Join(search.Key, WriteWithoutAffinity).Append(")), 0.0)");
                break;
            default:
                var (position, marks) = (search.Chosen[0], $"char({(int)SearchNode.MarkStart}), char({(int)SearchNode.MarkEnd})");
                var column = search.Columns[position].Column;
                WriteHits(search.Words == 0
                    ? sql.Write($"coalesce((SELECT highlight({index}, {position}, {marks:sql})")
                    : sql.Write($"coalesce((SELECT snippet({index}, {position}, {marks:sql}, '…', {search.Words})"));
                sql.Write($" AND {index}.rowid = (SELECT id FROM {SearchTables.KeysOf(index)} WHERE ({keys:sql}) = (")
                    .Join(search.Key, WriteWithoutAffinity);
                _ = search.Words == 0 ? sql.Write($"))), {column})") : sql.Write($"))), substr({column}, 1, {search.Words * 6}))");
                break;
        }

        // The key's copies have no type, and an index on them serves only a value that has none either.
        void WriteWithoutAffinity(SqlNode key) => sql.Write($"+{key}");

        SqlWriter WriteHits(SqlWriter into)
        {
            into.Write($" FROM {index} CROSS JOIN {SearchTables.KeysOf(index)} ON id = {index}.rowid WHERE {index} MATCH ");
            return search is { Result: SearchResult.Matches, Chosen.IsEmpty: false }
                ? into.Write($"'{{{string.Join(' ', search.Chosen.Select(i => $"c{i}")):sql}}} : (' || ")
                    .WriteDerived(search.Query, Spell)
                    .Append(" || ')'")
                : into.WriteDerived(search.Query, Spell);
        }
    }

    private static SqlValue Spell(SqlValue query) => SqlValue.Of(SearchTerms.Of(query) is { IsEmpty: false } alternatives
        ? string.Join(" OR ", alternatives.Select(Spell))
        : "\"\"");

    private static string Spell(ImmutableArray<SearchTerm> terms) =>
        $"({string.Join(" AND ", terms.Where(term => !term.IsExcluded).Select(Spell))})"
        + (terms.Any(term => term.IsExcluded) ? $" NOT ({string.Join(" OR ", terms.Where(term => term.IsExcluded).Select(Spell))})" : "");

    private static string Spell(SearchTerm term) =>
        $"\"{term.Text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"{(term.IsPrefix ? "*" : "")}";
}
