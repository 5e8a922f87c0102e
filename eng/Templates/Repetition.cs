namespace Keelson.Templates;

internal static class Repetition
{
    /// <summary>Repeats a pattern with # replaced by 1 up to a count.</summary>
    public static string Each(int count, string pattern, string separator = ", ") =>
        string.Join(separator, Enumerable.Range(1, count).Select(i => pattern.Replace("#", $"{i}", StringComparison.Ordinal)));

    /// <summary>Writes one member for each arity from 2 up.</summary>
    public static string Arities(int greatest, Func<int, string> member) => Members(Enumerable.Range(2, greatest - 1).Select(member));

    public static string Members(IEnumerable<string> members) => string.Join("\n\n", members);
}
