namespace Keelson;

/// <summary>What a person searches for. Any text is safe in any mode, and one with no words in it matches nothing.</summary>
public sealed class SearchQuery
{
    private SearchQuery(SearchMode mode, string? text)
    {
        Stored = new(SqlValue.Of($"{(char)('0' + mode)}{text}"));
        Superset = mode == SearchMode.Boolean ? new(SqlValue.Of($"{(char)('0' + SearchMode.WithoutExclusions)}{text}")) : Stored;
        Terms = SearchTerms.Of(Stored.Value);
    }

    /// <summary>The parameter from which each dialect derives a query in its own syntax.</summary>
    internal ValueNode Stored { get; }

    /// <summary>The same with no term excluded.</summary>
    internal ValueNode Superset { get; }

    internal ImmutableArray<ImmutableArray<SearchTerm>> Terms { get; }

    /// <summary>Matches text that has all the words, in any order.</summary>
    public static SearchQuery Plain(string? text) => new(SearchMode.Plain, text);

    /// <summary>Matches text that has the words next to each other, in order.</summary>
    public static SearchQuery Phrase(string? text) => new(SearchMode.Phrase, text);

    /// <summary>Matches text that has a word that starts with each of the words, as while someone types.</summary>
    public static SearchQuery Prefix(string? text) => new(SearchMode.Prefix, text);

    /// <summary>
    /// Matches as a web search does: <c>"a phrase"</c>, <c>-without</c>, <c>prefix*</c>, and <c>OR</c> between alternatives.
    /// </summary>
    public static SearchQuery Boolean(string? text) => new(SearchMode.Boolean, text);

    /// <summary>Gives any text as HTML with the words marked, with no database and so with no stemming.</summary>
    public string Highlight(string text) => Highlighter.Mark(text, Terms, int.MaxValue);

    /// <summary>Gives some words around the first match in any text as HTML, with no database and so with no stemming.</summary>
    public string Snippet(string text, int words = SearchExpressions.SnippetWords) =>
        Highlighter.Mark(text, Terms, SearchExpressions.Checked(words));

    /// <summary>
    /// Whether a search vector that the database already has matches, on an engine with <see cref="Capability.SearchVectors"/>.
    /// </summary>
    /// <param name="vector">The vector, such as <c>$"search_vector"</c>.</param>
    /// <param name="language">The language that it was made in.</param>
    public Expr<bool> Matches(Sql vector, string language) =>
        SearchExpressions.Holds(OfVector(SearchResult.Matches, vector, language), this);

    /// <summary>How well a search vector that the database already has matches; greater is better.</summary>
    /// <param name="vector">The vector.</param>
    /// <param name="language">The language that it was made in.</param>
    public Expr<double> Rank(Sql vector, string language) => new(OfVector(SearchResult.Rank, vector, language), Codecs.Double);

    private SearchNode OfVector(SearchResult result, Sql vector, string language) =>
        new(result, this, language) { Vector = new RawValueNode(vector.ToNode(), StoreType.Text, isNullable: true) };
}

internal enum SearchMode
{
    Plain,
    Phrase,
    Prefix,
    Boolean,
    WithoutExclusions,
}
