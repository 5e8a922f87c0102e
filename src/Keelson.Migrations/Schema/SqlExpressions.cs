using System.Text;

namespace Keelson.Infrastructure;

/// <summary>Finds and replaces the names in hand-written SQL, such as a check's condition.</summary>
public static class SqlExpressions
{
    /// <summary>The name that a token spells, without its quotes.</summary>
    public static string Unquote(this SqlToken token) => token.Kind switch
    {
        SqlTokenKind.QuotedName when token.Text is ['[', .. var name, _] => name.ToString(),
        SqlTokenKind.QuotedName or SqlTokenKind.String when token.Text is [var quote, .. var name, _] =>
            name.ToString().Replace(new string(quote, 2), quote.ToString(), StringComparison.Ordinal),
        _ => token.Text.ToString(),
    };

    /// <summary>The tokens that are neither space nor comment.</summary>
    public static SqlToken[] Words(this Dialect dialect, string sql) =>
        [.. SqlLexer.Tokenize(sql, dialect.Syntax).Where(token => !token.IsTrivia)];

    /// <summary>Whether SQL names a column.</summary>
    public static bool Mentions(this Dialect dialect, string? sql, string column) =>
        sql is not null && Names(dialect, sql).Any(name => name.Unquote().Equals(column, StringComparison.OrdinalIgnoreCase));

    /// <summary>Replaces each name for which a function gives other text.</summary>
    public static string ReplaceNames(this Dialect dialect, string sql, Func<string, string?> replace)
    {
        var (text, copied) = (new StringBuilder(), 0);
        foreach (var name in Names(dialect, sql))
        {
            if (replace(name.Unquote()) is { } replacement)
            {
                text.Append(sql, copied, name.Start - copied).Append(replacement);
                copied = name.End;
            }
        }

        return text.Append(sql, copied, sql.Length - copied).ToString();
    }

    /// <summary>A spelling that is the same whatever the spacing, letter case, quoting of names and outer parentheses.</summary>
    public static string Normalize(this Dialect dialect, string? sql)
    {
        var words = dialect.Words(sql ?? "");
        while (IsEnclosed(words))
        {
            words = words[1..^1];
        }

        return string.Join(
            ' ', words.Select(word => word.Kind == SqlTokenKind.String ? $"{word.Text}" : word.Unquote().ToUpperInvariant()));
    }

    /// <summary>Whether one pair of parentheses holds all of some tokens.</summary>
    public static bool IsEnclosed(ReadOnlySpan<SqlToken> words) =>
        words is [var first, ..] && first.Is("(") && Close(words, 0) == words.Length - 1;

    /// <summary>The position of the parenthesis that closes the one at a position, or -1.</summary>
    public static int Close(ReadOnlySpan<SqlToken> words, int open)
    {
        for (var (at, depth) = (open, 0); at < words.Length; at++)
        {
            if ((depth += words[at].Is("(") ? 1 : words[at].Is(")") ? -1 : 0) == 0)
            {
                return at;
            }
        }

        return -1;
    }

    // A word before a parenthesis or a dot is a function or a table, and one after AS, COLLATE or :: is a type or a collation.
    private static IEnumerable<SqlToken> Names(Dialect dialect, string sql)
    {
        var words = dialect.Words(sql);
        return words.Where((word, at) => word.Kind is SqlTokenKind.Word or SqlTokenKind.QuotedName
            && !(at + 1 < words.Length && (words[at + 1].Is("(") || words[at + 1].Is(".")))
            && !(at > 0 && (words[at - 1].Is("AS") || words[at - 1].Is("COLLATE") || words[at - 1].Is(":"))));
    }
}
