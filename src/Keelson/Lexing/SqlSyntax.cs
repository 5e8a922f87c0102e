namespace Keelson.Infrastructure;

/// <summary>What a dialect adds to standard SQL's strings, quoted names and comments.</summary>
[Flags]
public enum SqlSyntax
{
    /// <summary><c>'text'</c>, <c>"name"</c> and both kinds of comment.</summary>
    Standard = 0,

    /// <summary><c>$tag$text$tag$</c>.</summary>
    DollarQuotes = 1,

    /// <summary><c>E'text'</c>, in which a backslash escapes.</summary>
    EscapeStrings = 1 << 1,

    /// <summary>Block comments nest.</summary>
    NestedComments = 1 << 2,

    /// <summary><c>[name]</c>.</summary>
    BracketNames = 1 << 3,

    /// <summary><c>`name`</c>.</summary>
    BacktickNames = 1 << 4,
}
