using System.Text;

namespace Keelson.Infrastructure;

/// <summary>One thing to look for, which the engine cuts into words as it does the indexed text.</summary>
/// <param name="Text">One or more words, to be found next to each other. It has a letter or digit, and no control character.</param>
/// <param name="IsPrefix">Whether its last word may go on.</param>
/// <param name="IsExcluded">Whether it must be absent.</param>
public readonly record struct SearchTerm(string Text, bool IsPrefix = false, bool IsExcluded = false);

/// <summary>Reads what a person typed, so that none of it reaches an engine as query syntax.</summary>
public static class SearchTerms
{
    // Far above what anyone types, and below what makes an engine fail. The rest is ignored.
    private const int MostCharacters = 500;

    /// <summary>
    /// The alternatives of a <see cref="SearchNode.Query"/>, each a list of terms that must all hold, not all of them excluded.
    /// </summary>
    public static ImmutableArray<ImmutableArray<SearchTerm>> Of(SqlValue query)
    {
        var mode = (SearchMode)(query.Text[0] - '0');
        var text =
            string.Concat(query.Text.EnumerateRunes().Skip(1).Take(MostCharacters).Select(rune => Rune.IsControl(rune) ? new(' ') : rune));
        IEnumerable<IEnumerable<SearchTerm>> alternatives = mode switch
        {
            SearchMode.Boolean => Alternatives(text),
            SearchMode.WithoutExclusions => Alternatives(text).Select(terms => terms.Where(term => !term.IsExcluded)),
            SearchMode.Phrase => [[new(text)]],
            _ => [text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => new SearchTerm(word, mode == SearchMode.Prefix))],
        };
        return
        [
            .. alternatives
                .Select(terms => terms.Where(term => term.Text.EnumerateRunes().Any(Rune.IsLetterOrDigit)).ToImmutableArray())
                .Where(terms => terms.Any(term => !term.IsExcluded)),
        ];
    }

    private static List<List<SearchTerm>> Alternatives(ReadOnlySpan<char> text)
    {
        List<List<SearchTerm>> alternatives = [[]];
        while (!(text = text.TrimStart()).IsEmpty)
        {
            var isExcluded = text[0] == '-';
            text = text.TrimStart("-+");
            var isQuoted = text.StartsWith('"');
            text = text[(isQuoted ? 1 : 0)..];
            var length = text.IndexOf(isQuoted ? '"' : ' ') is >= 0 and var end ? end : text.Length;
            var words = text[..length];
            text = text[Math.Min(length + 1, text.Length)..];
            if (!isQuoted && words is "OR")
            {
                alternatives.Add([]);
            }
            else if (isQuoted || words is not "AND")
            {
                alternatives[^1].Add(new(words.TrimEnd('*').ToString(), words.EndsWith('*'), isExcluded));
            }
        }

        return alternatives;
    }
}
