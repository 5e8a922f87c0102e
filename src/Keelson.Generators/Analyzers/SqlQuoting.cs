using System.Text.RegularExpressions;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds where no engine sees a parameter. An open quote is passed over, since another fragment may close it.</summary>
internal static class SqlQuoting
{
    /// <summary>Stands for a hole in the text.</summary>
    public const char Hole = '\0';

    private static readonly Regex Stretch = new(
        """--[^\r\n]*|/\*.*?\*/|\b[eE]'(?>\\.|''|[^'\\])*'|'(?>''|[^'])*'|"[^"]*"|`[^`]*`|(?<!\w)\$(\w*)\$.*?\$\1\$""",
        RegexOptions.Singleline);

    /// <summary>For each hole in order, the first character of the string, quoted name or comment that holds it, or null.</summary>
    public static IEnumerable<char?> Openers(string sql)
    {
        var stretch = Stretch.Match(sql);
        for (var at = sql.IndexOf(Hole); at >= 0; at = sql.IndexOf(Hole, at + 1))
        {
            while (stretch.Success && stretch.Index + stretch.Length <= at)
            {
                stretch = stretch.NextMatch();
            }

            yield return stretch.Success && stretch.Index < at ? sql[stretch.Index] : null;
        }
    }
}
