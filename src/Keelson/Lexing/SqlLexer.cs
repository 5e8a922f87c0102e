namespace Keelson.Infrastructure;

/// <summary>
/// Tells SQL's words from its strings and comments. It parses nothing: a quote that never closes runs to the end, for the engine to refuse.
/// </summary>
public static class SqlLexer
{
    /// <summary>Cuts text into tokens that cover all of it.</summary>
    public static IEnumerable<SqlToken> Tokenize(string sql, SqlSyntax syntax)
    {
        for (var start = 0; start < sql.Length;)
        {
            var (kind, length) = Next(sql.AsSpan(start), syntax);
            yield return new(kind, sql, start, start + length);
            start += length;
        }
    }

    private static (SqlTokenKind Kind, int Length) Next(ReadOnlySpan<char> text, SqlSyntax syntax) => text switch
    {
        ['-', '-', ..] => (SqlTokenKind.Comment, text.IndexOfAny('\n', '\r') is >= 0 and var end ? end : text.Length),
        ['/', '*', ..] => (SqlTokenKind.Comment, BlockComment(text, syntax.HasFlag(SqlSyntax.NestedComments))),
        ['\'', ..] => (SqlTokenKind.String, Quoted(text, backslashEscapes: false)),
        ['E' or 'e', '\'', ..] when syntax.HasFlag(SqlSyntax.EscapeStrings) =>
            (SqlTokenKind.String, 1 + Quoted(text[1..], backslashEscapes: true)),
        ['$', ..] when syntax.HasFlag(SqlSyntax.DollarQuotes) && DollarTag(text) is > 0 and var tag =>
            (SqlTokenKind.String, Through(text, tag, text[..tag])),
        ['"', ..] => (SqlTokenKind.QuotedName, Quoted(text, backslashEscapes: false)),
        ['`', ..] when syntax.HasFlag(SqlSyntax.BacktickNames) => (SqlTokenKind.QuotedName, Quoted(text, backslashEscapes: false)),
        ['[', ..] when syntax.HasFlag(SqlSyntax.BracketNames) => (SqlTokenKind.QuotedName, Through(text, 1, "]")),
        [var first, ..] when char.IsWhiteSpace(first) => (SqlTokenKind.Space, Run(text, 1, char.IsWhiteSpace)),
        [var first, ..] when IsWordPart(first) => (SqlTokenKind.Word, Run(text, 1, c => IsWordPart(c) || c == '$')),
        _ => (SqlTokenKind.Symbol, 1),
    };

    private static bool IsWordPart(char c) => char.IsAsciiLetterOrDigit(c) || c == '_' || (c > 127 && !char.IsWhiteSpace(c));

    private static int Run(ReadOnlySpan<char> text, int from, Func<char, bool> belongs)
    {
        while (from < text.Length && belongs(text[from]))
        {
            from++;
        }

        return from;
    }

    private static int Through(ReadOnlySpan<char> text, int from, ReadOnlySpan<char> close) =>
        text[from..].IndexOf(close) is >= 0 and var at ? from + at + close.Length : text.Length;

    private static int DollarTag(ReadOnlySpan<char> text)
    {
        var end = Run(text, 1, IsWordPart);
        return end < text.Length && text[end] == '$' && !char.IsAsciiDigit(text[1]) ? end + 1 : 0;
    }

    private static int Quoted(ReadOnlySpan<char> text, bool backslashEscapes)
    {
        var quote = text[0];
        for (var i = 1; i < text.Length; i++)
        {
            var doubled = text[i] == quote && i + 1 < text.Length && text[i + 1] == quote;
            if (doubled || (backslashEscapes && text[i] == '\\'))
            {
                i++;
            }
            else if (text[i] == quote)
            {
                return i + 1;
            }
        }

        return text.Length;
    }

    private static int BlockComment(ReadOnlySpan<char> text, bool nests)
    {
        var depth = 1;
        for (var i = 2; i + 1 < text.Length; i++)
        {
            var step = text[i..] switch { ['*', '/', ..] => -1, ['/', '*', ..] when nests => 1, _ => 0 };
            i += Math.Abs(step);
            if ((depth += step) == 0)
            {
                return i + 1;
            }
        }

        return text.Length;
    }
}
