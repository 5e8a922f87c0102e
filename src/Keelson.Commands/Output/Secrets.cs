using System.Text.RegularExpressions;

namespace Keelson.Commands;

/// <summary>The last guard for messages that Keelson did not word, such as the parser's or those of a user's exception.</summary>
internal static partial class Secrets
{
    [GeneratedRegex("""(?<=://[^\s:/]*:)\S*(?=@)|(?<=(password|pwd)\s*=\s*)("[^"]*"|'[^']*'|[^;\n]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Password { get; }

    public static string Hide(string text) => Password.Replace(text, "***");
}
