namespace Keelson.Postgres;

/// <summary>Writes a full-text index's expression, and reads it back from the server's spelling.</summary>
internal static class SearchIndexes
{
    public static string Expression(SchemaIndex index, Dialect dialect) => string.Join(" || ", index.Columns.Select(column =>
    {
        var (before, after) = PostgresSearch.Around(index.Search!, (SearchWeight)(column.Form - IndexForm.SearchHighest));
        return before + dialect.Quote(column.Name) + after;
    }));

    /// <returns>Null if the expression is not one that <see cref="Expression"/> writes.</returns>
    public static SchemaIndex? Read(string name, string expression, Dialect dialect)
    {
        // The server adds casts and parentheses. Without them and the commas, each column is:
        // setweight to_tsvector 'language' coalesce name '' 'A'.
        var all = dialect.Words(expression);
        var words = all.Where((word, i) => word.Kind != SqlTokenKind.Symbol && !(i > 0 && all[i - 1].Is(":")) && !word.Is("varying"))
            .Chunk(7).ToList();
        var columns = words.ConvertAll(part =>
            part is [var weigh, var parse, _, var fill, var column, { Text: "''" }, { Text: ['\'', >= 'A' and <= 'D' and var weight, '\''] }]
            && weigh.Is("setweight") && parse.Is("to_tsvector") && fill.Is("coalesce")
                ? new IndexColumn(column.Unquote(), Form: IndexForm.SearchHighest + (weight - 'A'))
                : null);
        return columns is [] || columns.Contains(null)
            ? null
            : new(name, [.. columns!]) { Search = words[0][2].Text.Trim('\'').ToString() };
    }
}
