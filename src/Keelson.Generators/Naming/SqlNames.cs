using System.Text;
using Keelson.Generators.Models;

namespace Keelson.Generators.Naming;

/// <summary>Turns C# names into SQL names and back.</summary>
internal static class SqlNames
{
    public static string Apply(this NamingStyle style, string name) => style switch
    {
        NamingStyle.AsWritten => name,
        NamingStyle.CamelCase => CamelCase(name),
        _ => SnakeCase(name),
    };

    public static string CamelCase(string name)
    {
        var firstWord = Enumerable.Range(0, name.Length).TakeWhile(i => !StartsWord(name, i)).Count();
        return name[..firstWord].ToLowerInvariant() + name[firstWord..];
    }

    public static string PascalCase(string name)
    {
        var result = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            if (char.IsLetterOrDigit(name[i]))
            {
                result.Append(i == 0 || !char.IsLetterOrDigit(name[i - 1]) ? char.ToUpperInvariant(name[i]) : name[i]);
            }
        }

        return result.ToString();
    }

    /// <summary>Whether a word other than the first begins at a position. A run of capitals is one word, as in <c>URLPath</c>.</summary>
    public static bool StartsWord(string name, int i) =>
        i > 0 && char.IsUpper(name[i]) && name[i - 1] != '_'
        && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1]) && !IsPluralEnding(name, i + 1)));

    // The "s" of "URLs" belongs to the capitals before it.
    private static bool IsPluralEnding(string name, int i) => name[i] == 's' && (i + 1 == name.Length || !char.IsLower(name[i + 1]));

    private static string SnakeCase(string name)
    {
        var result = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            result.Append(StartsWord(name, i) ? "_" : "").Append(char.ToLowerInvariant(name[i]));
        }

        return result.ToString();
    }
}
