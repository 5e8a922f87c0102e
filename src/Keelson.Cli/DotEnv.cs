using System.Text;
using System.Text.RegularExpressions;

namespace Keelson.Cli;

/// <summary>
/// Reads one value from a .env file. The file is shared with other programs, so a line that it cannot read is an error only if it
/// is the one that is wanted. No error quotes a value.
/// </summary>
internal static partial class DotEnv
{
    [GeneratedRegex("""
        ^[^\S\n]*(export[^\S\n]+)?(?<name>[\w.]+)[^\S\n]*=[^\S\n]*
        ( '(?<literal>[^']*)'(?=[^\S\n]*(\#|$)) | "(?<quoted>(\\.|[^"\\])*)"(?=[^\S\n]*(\#|$)) | (?<bare>[^\n]*) )
        """, RegexOptions.Multiline | RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Entry { get; }

    [GeneratedRegex(@"(^|\s)#.*")]
    private static partial Regex Comment { get; }

    [GeneratedRegex("""\\(?<escaped>[$"])|\$\{(?<name>\w+)(:-(?<fallback>[^}]*))?\}""")]
    private static partial Regex Substitution { get; }

    /// <summary>The last value that a file gives a name, or null if there is no such file or value.</summary>
    public static string? Find(string path, string name)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var text = File.ReadAllText(path, Encoding.UTF8).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (text.Contains('\0'))
        {
            throw Invalid($"Cannot read {path}: it looks like UTF-16 with no byte-order mark. Save it as UTF-8.");
        }

        var entries = Entry.Matches(text.Replace("\uFEFF", "", StringComparison.Ordinal)).ToArray();
        return Value(path, entries, name) is { Length: > 0 } value ? value : null;
    }

    private static string? Value(string path, Match[] entries, string name)
    {
        var at = Array.FindLastIndex(entries, entry => entry.Groups["name"].Value == name);
        if (at < 0)
        {
            return null;
        }

        var groups = entries[at].Groups;
        var value = groups["literal"].Success ? groups["literal"].Value
            : groups["quoted"].Success ? Substitution.Replace(groups["quoted"].Value, Substitute)
            : groups["bare"].Value is ['"' or '\'' or '\u201C' or '\u2018', ..]
                ? throw Invalid($"Cannot read {name} in {path}: its quotes are not a plain pair around the whole value.")
            : Substitution.Replace(Comment.Replace(groups["bare"].Value, "").Trim(), Substitute);
        return value.Contains('\uFFFD')
            ? throw Invalid($"Cannot read {name} in {path}: it is not valid UTF-8. Save the file as UTF-8.")
            : value;

        string Substitute(Match use) => use.Groups["escaped"].Success ? use.Groups["escaped"].Value
            : Environment.GetEnvironmentVariable(use.Groups["name"].Value)
                ?? Value(path, entries[..at], use.Groups["name"].Value)
                ?? (use.Groups["fallback"].Success ? use.Groups["fallback"].Value : null)
                ?? throw Invalid($"{name} in {path} uses {use.Groups["name"].Value}, which is not set. Set it on an earlier line.");
    }

    private static KeelsonException Invalid(string message) => new(ErrorCode.InvalidConfiguration, message);
}
