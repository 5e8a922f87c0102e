namespace Keelson.Sqlite;

/// <summary>Takes runs of tokens apart.</summary>
internal static class Phrases
{
    /// <summary>The text from the first token to the last, as it was written.</summary>
    public static string Text(this SqlToken[] words) => words is [] ? "" : words[0].Source[words[0].Start..words[^1].End];

    /// <summary>Whether they start with some keywords.</summary>
    public static bool Opens(this SqlToken[] words, params string[] keywords) =>
        words.Length >= keywords.Length && keywords.Index().All(keyword => words[keyword.Index].Is(keyword.Item));

    public static int Find(this SqlToken[] words, string keyword) => Array.FindIndex(words, word => word.Is(keyword));

    /// <summary>The positions that are outside all parentheses.</summary>
    public static IEnumerable<int> TopLevel(this SqlToken[] words)
    {
        for (var at = 0; at < words.Length; at++)
        {
            yield return at;
            at = words[at].Is("(") ? Math.Max(at, SqlExpressions.Close(words, at)) : at;
        }
    }

    public static List<SqlToken[]> SplitAtCommas(this SqlToken[] words)
    {
        int[] cuts = [-1, .. words.TopLevel().Where(at => words[at].Is(",")), words.Length];
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => words[(from + 1)..to]).Where(phrase => phrase is not [])];
    }

    /// <summary>What is between the parenthesis at a position and the one that closes it.</summary>
    public static SqlToken[] Inside(this SqlToken[] words, int open) =>
        open >= 0 && SqlExpressions.Close(words, open) is var close && close > open
            ? words[(open + 1)..close]
            : throw new KeelsonException(ErrorCode.InvalidSql, $"A parenthesis is missing from {words.Text()}. Add it.");

    public static List<SqlToken[]> ListAt(this SqlToken[] words, int open) => words.Inside(open).SplitAtCommas();
}
