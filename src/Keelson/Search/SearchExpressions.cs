namespace Keelson;

/// <summary>Full-text search of an entity that has <see cref="SearchableAttribute"/> properties.</summary>
public static class SearchExpressions
{
    internal const int SnippetWords = 20;

    /// <summary>Keeps the rows that match, best first.</summary>
    public static Query<T, TColumns> Search<T, TColumns>(this RowSet<T, TColumns> rows, SearchQuery query)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns> => rows.Where(row => row.Matches(query)).OrderByDescending(row => row.SearchRank(query));

    extension<T, TColumns>(IColumns<T, TColumns> row)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Whether the row matches, in any of its searchable columns or in those given.</summary>
        public Expr<bool> Matches(SearchQuery query, params ReadOnlySpan<IExpr<string?>> columns) =>
            Holds(Node(SearchResult.Matches, T.Mapper.Table, row, query, [.. columns]), query);

        /// <summary>How well the row matches; greater is better. The numbers differ between engines, and are only for sorting.</summary>
        public Expr<double> SearchRank(SearchQuery query) => new(Node(SearchResult.Rank, T.Mapper.Table, row, query, []), Codecs.Double);

        /// <summary>A searchable column as HTML, with its matches in <c>mark</c> tags.</summary>
        public Expr<TText> Highlight<TText>(Expr<TText> column, SearchQuery query)
            where TText : IComparable<string>?, IEnumerable<char>? => Marked(T.Mapper.Table, row, column, query, words: 0);

        /// <summary>Some words around the best match in a searchable column, as HTML with the matches in <c>mark</c> tags.</summary>
        public Expr<TText> Snippet<TText>(Expr<TText> column, SearchQuery query, int words = SnippetWords)
            where TText : IComparable<string>?, IEnumerable<char>? => Marked(T.Mapper.Table, row, column, query, Checked(words));
    }

    internal static Expr<bool> Holds(SearchNode search, SearchQuery query) =>
        query.Terms.IsEmpty ? false : Comparing.Condition(new HoldsNode(search));

    internal static int Checked(int words) =>
        words is >= 2 and <= 64 ? words : throw new ArgumentOutOfRangeException(nameof(words), "A snippet has from 2 to 64 words.");

    private static Expr<TText> Marked<TText>(TableModel table, IColumns row, Expr<TText> column, SearchQuery query, int words) =>
        new(Node(SearchResult.Highlight, table, row, query, [(IExpr<string?>)(Expr)column], words), (Codec<TText>)(Codec)Highlighter.Html);

    private static SearchNode Node(
        SearchResult result, TableModel table, IColumns row, SearchQuery query, IExpr<string?>[] chosen, int words = 0)
    {
        var searchable = table.Columns.Zip(row.Members, (column, member) => (column.Search, member.Node))
            .Where(one => one.Search is not null).ToList();
        var positions =
            chosen.Select(column => searchable.FindIndex(one => one.Node == column.Expr.Node)).Distinct().Order().ToImmutableArray();
        if (searchable is [] || positions.Contains(-1))
        {
            throw new ArgumentException(
                $"Only the properties of {table.Entity} that are marked [Searchable] can be searched or highlighted.");
        }

        return new(result, query, searchable[0].Search!.Value.Language)
        {
            Table = (searchable[0].Node as ColumnNode)?.Origin?.Table ?? table.Name,
            Key = [.. table.Key.Select(position => row.Members[position].Node)],
            Columns = [.. searchable.Select(one => (one.Node, one.Search!.Value.Weight))],
            Chosen = positions,
            Words = words,
        };
    }
}
