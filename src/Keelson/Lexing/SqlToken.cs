namespace Keelson.Infrastructure;

/// <summary>The kinds of token in SQL text.</summary>
public enum SqlTokenKind
{
    /// <summary>White space.</summary>
    Space,

    /// <summary>A comment, with its marks.</summary>
    Comment,

    /// <summary>A keyword, a bare name or digits.</summary>
    Word,

    /// <summary>A name in quotes, with them.</summary>
    QuotedName,

    /// <summary>A string, with its quotes.</summary>
    String,

    /// <summary>Any other single character.</summary>
    Symbol,
}

/// <summary>A token of SQL text.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Source">The whole text.</param>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where the next starts.</param>
public readonly record struct SqlToken(SqlTokenKind Kind, string Source, int Start, int End)
{
    /// <summary>Its text.</summary>
    public ReadOnlySpan<char> Text => Source.AsSpan(Start..End);

    /// <summary>Whether it is white space or a comment.</summary>
    public bool IsTrivia => Kind is SqlTokenKind.Space or SqlTokenKind.Comment;

    /// <summary>Whether it is a keyword, in any case, or a symbol.</summary>
    public bool Is(string text) =>
        Kind is SqlTokenKind.Word or SqlTokenKind.Symbol && Text.Equals(text, StringComparison.OrdinalIgnoreCase);
}
