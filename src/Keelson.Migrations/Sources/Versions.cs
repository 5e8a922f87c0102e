namespace Keelson;

/// <summary>Versions are numbers of any length joined by dots, so that 9 comes before 10 and 1.2 before 1.10.</summary>
internal static class Versions
{
    public static IComparer<string> Order { get; } = Comparer<string>.Create(Compare);

    /// <summary>The one spelling of a version: 007, 7 and 7.0 are the same.</summary>
    public static string Normalize(string version)
    {
        if (version is not ['0', ..] && !version.AsSpan().ContainsAny('.', '_'))
        {
            return version;
        }

        var numbers = version.Split('.', '_').Select(number => number.TrimStart('0') is { Length: > 0 } digits ? digits : "0").ToList();
        return string.Join('.', numbers.Take(Math.Max(numbers.FindLastIndex(number => number != "0"), 0) + 1));
    }

    public static int Compare(string left, string right)
    {
        var lefts = new Numbers(left);
        var rights = new Numbers(right);
        while (!lefts.Rest.IsEmpty || !rights.Rest.IsEmpty)
        {
            var a = lefts.Next();
            var b = rights.Next();
            if ((a.Length == b.Length ? a.SequenceCompareTo(b) : a.Length - b.Length) is not 0 and var order)
            {
                return order;
            }
        }

        return 0;
    }

    private ref struct Numbers(ReadOnlySpan<char> version)
    {
        public ReadOnlySpan<char> Rest { get; private set; } = version;

        public ReadOnlySpan<char> Next()
        {
            var dot = Rest.IndexOf('.');
            var number = dot < 0 ? Rest : Rest[..dot];
            Rest = dot < 0 ? [] : Rest[(dot + 1)..];
            return number;
        }
    }
}
