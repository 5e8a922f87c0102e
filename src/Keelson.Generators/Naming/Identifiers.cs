using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Keelson.Generators.Naming;

/// <summary>Makes names that C# accepts.</summary>
internal static class Identifiers
{
    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>A parameter's name for each property, all distinct from each other and from some that are taken.</summary>
    public static IReadOnlyList<string> Parameters(IEnumerable<string> properties, params string[] taken)
    {
        HashSet<string> used = [.. taken];
        return [.. properties.Select(SqlNames.CamelCase).Select(Unused)];

        string Unused(string name) => used.Add(name) ? Escape(name) : Unused(name + "Value");
    }

    /// <summary>Eight digits that tell texts apart and are the same in every process (FNV-1a).</summary>
    public static string Fingerprint(string text) =>
        text.Aggregate(2166136261, (hash, letter) => unchecked((hash ^ letter) * 16777619)).ToString("X8", CultureInfo.InvariantCulture);
}
