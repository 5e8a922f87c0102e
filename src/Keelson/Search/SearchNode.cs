namespace Keelson.Infrastructure;

/// <summary>What a <see cref="SearchNode"/> gives.</summary>
public enum SearchResult
{
    /// <summary>Whether the row matches; it may be unknown for one that does not.</summary>
    Matches,

    /// <summary>How well it matches, as a double that is 0 at the least.</summary>
    Rank,

    /// <summary>A column with its matches marked.</summary>
    Highlight,
}

/// <summary>A full-text search of one row.</summary>
public sealed class SearchNode : SqlNode
{
    /// <summary>What stands before a match in highlighted text.</summary>
    public const char MarkStart = '\u0002';

    /// <summary>What stands after a match in highlighted text.</summary>
    public const char MarkEnd = '\u0003';

    internal SearchNode(SearchResult result, SearchQuery query, string language)
        : base(
            result switch { SearchResult.Matches => StoreType.Boolean, SearchResult.Rank => StoreType.Double, _ => StoreType.Text },
            result != SearchResult.Rank)
    {
        // It is written into the SQL, as an index on it must be.
        Language = language is not "" && language.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.')
            ? language
            : throw new ArgumentException("A language's name has only letters, digits, underscores and dots.", nameof(language));
        (Result, Query, Superset) = (result, query.Stored, query.Superset);
    }

    /// <summary>What it gives.</summary>
    public SearchResult Result { get; }

    /// <summary>What is searched for, which <see cref="SearchTerms.Of"/> reads.</summary>
    public ParameterNode Query { get; }

    /// <summary>
    /// The same with no term excluded, which matches a whole row wherever <see cref="Query"/> matches some of its columns.
    /// </summary>
    public ParameterNode Superset { get; }

    /// <summary>The index's language.</summary>
    public string Language { get; }

    /// <summary>The table whose index is searched, or null if <see cref="Vector"/> is.</summary>
    public TableName? Table { get; internal init; }

    /// <summary>The search vector that the user gave.</summary>
    public SqlNode? Vector { get; internal init; }

    /// <summary>The row's key.</summary>
    public ImmutableArray<SqlNode> Key { get; internal init; } = [];

    /// <summary>The index's columns, in order.</summary>
    public ImmutableArray<(SqlNode Column, SearchWeight Weight)> Columns { get; internal init; } = [];

    /// <summary>The positions of the columns that the search is narrowed to, if it is, or of the one to highlight.</summary>
    public ImmutableArray<int> Chosen { get; internal init; } = [];

    /// <summary>About how many words of a highlighted column to give; 0 for all.</summary>
    public int Words { get; internal init; }

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Search, this, (Words << 16) | Columns.Length);
        shape.Add(Language);
        shape.Add(Table?.Name);
        shape.Add(Table?.Schema);
        shape.Add(Query);
        shape.Add(Superset);
        shape.Add(Vector);
        shape.Add(Key);
        foreach (var (index, (column, weight)) in Columns.Index())
        {
            shape.Add(NodeKind.Search, ((int)weight << 1) | (Chosen.Contains(index) ? 1 : 0));
            shape.Add(column);
        }
    }
}
