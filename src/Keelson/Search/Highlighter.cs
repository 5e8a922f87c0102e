using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Keelson;

/// <summary>Makes HTML of text with its matches marked. The text is escaped, so the marks are the only tags in it.</summary>
internal static partial class Highlighter
{
    /// <summary>
    /// Reads text in which an engine has put <see cref="SearchNode.MarkStart"/> and <see cref="SearchNode.MarkEnd"/> around each match.
    /// </summary>
    public static Codec<string> Html { get; } =
        new(StoreType.Text, "string", SqlValue.Of, marked => Escape(marked.Text)) { Encoding = "highlighted text" };

    public static string Mark(string text, ImmutableArray<ImmutableArray<SearchTerm>> terms, int mostWords)
    {
        var wanted = terms.SelectMany(all => all).Where(term => !term.IsExcluded)
            .SelectMany(term => Word().Matches(term.Text), (term, word) => (word.Value, term.IsPrefix)).ToList();
        var words = Word().Matches(text).ToList();
        var first = Math.Clamp(words.FindIndex(IsWanted) - (mostWords / 2), 0, Math.Max(0, words.Count - mostWords));
        var shown = words.Skip(first).Take(mostWords).ToList();

        var marked = new StringBuilder(first > 0 ? "…" : "");
        var at = first > 0 ? shown[0].Index : 0;
        foreach (var word in shown)
        {
            marked.Append(text, at, word.Index - at)
                .Append(IsWanted(word) ? $"{SearchNode.MarkStart}{word}{SearchNode.MarkEnd}" : word.Value);
            at = word.Index + word.Length;
        }

        return Escape(marked.Append(first + shown.Count < words.Count ? "…" : text[at..]).ToString());

        bool IsWanted(Match word) => wanted.Exists(one => one.IsPrefix
            ? word.Value.StartsWith(one.Value, StringComparison.OrdinalIgnoreCase)
            : word.Value.Equals(one.Value, StringComparison.OrdinalIgnoreCase));
    }

    // Only whole pairs become tags, so that a stray mark in the stored text cannot leave one open.
    private static string Escape(string marked) => Pair().Replace(WebUtility.HtmlEncode(marked), "<mark>$1</mark>");

    [GeneratedRegex(@"[\p{L}\p{N}\p{M}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\u0002([^\u0002\u0003]*)\u0003")]
    private static partial Regex Pair();
}
