namespace Keelson.Postgres;

/// <summary>Full-text search by a GIN index on an expression, which a query must repeat exactly.</summary>
internal static class PostgresSearch
{
    public static void Write(SqlWriter sql, SearchNode search)
    {
        switch (search.Result)
        {
            case SearchResult.Matches when search.Chosen.IsEmpty:
                WriteQuery(WriteVector(sql.Append("("), search, []).Append(" @@ "), search, search.Query).Append(")");
                break;
            case SearchResult.Matches:
                // The index finds the rows that have the words anywhere; a word that is excluded may still stand in another column.
                WriteQuery(WriteVector(sql.Append("("), search, []).Append(" @@ "), search, search.Superset);
                WriteQuery(WriteVector(sql.Append(" AND "), search, search.Chosen).Append(" @@ "), search, search.Query).Append(")");
                break;
            case SearchResult.Rank:
                WriteQuery(WriteVector(sql.Append("CAST(coalesce(ts_rank("), search, []).Append(", "), search, search.Query)
                    .Append("), 0) AS double precision)");
                break;
            default:
                WriteQuery(
                    sql.Write($"ts_headline('{search.Language:sql}', {search.Columns[search.Chosen[0]].Column}, "), search, search.Query)
                    .Write($", E'StartSel=\\x0{(int)SearchNode.MarkStart}, StopSel=\\x0{(int)SearchNode.MarkEnd}, ");
                _ = search.Words == 0
                    ? sql.Append("HighlightAll=true')")
                    : sql.Write($"MaxWords={search.Words}, MinWords={search.Words - 1}')");
                break;
        }
    }

    /// <summary>The text that stands before and after a column in the index's expression.</summary>
    public static (string Before, string After) Around(string language, SearchWeight weight) =>
        ($"setweight(to_tsvector('{language}', coalesce(", $", '')), '{(char)('A' + weight)}')");

    private static SqlWriter WriteVector(SqlWriter sql, SearchNode search, ImmutableArray<int> only) => search.Vector is { } vector
        ? sql.Write($"{vector}")
        : sql.Append("(").Join(
            only.IsEmpty ? search.Columns : only.Select(position => search.Columns[position]),
            column =>
            {
                var (before, after) = Around(search.Language, column.Weight);
                sql.Write($"{before:sql}{column.Column}{after:sql}");
            },
            " || ").Append(")");

    private static SqlWriter WriteQuery(SqlWriter sql, SearchNode search, ParameterNode query) =>
        sql.Write($"to_tsquery('{search.Language:sql}', ").WriteDerived(query, Spell).Append(")");

    private static SqlValue Spell(SqlValue query) =>
        SqlValue.Of(string.Join(" | ", SearchTerms.Of(query).Select(terms => string.Join(" & ", terms.Select(Spell)))));

    private static string Spell(SearchTerm term) =>
        $"{(term.IsExcluded ? "!" : "")}'{term.Text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("'", "''", StringComparison.Ordinal)}'"
        + (term.IsPrefix ? ":*" : "");
}
