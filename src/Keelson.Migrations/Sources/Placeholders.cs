using System.Text.RegularExpressions;

namespace Keelson;

internal enum PlaceholderStyle
{
    None,
    Flyway,

    /// <summary>goose's, from the start of the text.</summary>
    GooseOn,

    /// <summary>goose's, once a line turns them on.</summary>
    GooseOff,
}

/// <summary>Fills the placeholders of Flyway and goose. As in those tools, a value is put in as it is, inside strings too.</summary>
internal static partial class Placeholders
{
    [GeneratedRegex(@"\$\{(?<name>[\w.:-]+)\}")]
    private static partial Regex Flyway { get; }

    [GeneratedRegex(@"--\s*\+goose\s+ENVSUBST\s+(?<switch>ON|OFF)|\$\{(?<name>\w+)((?<empty>:)?-(?<default>[^}]*)|:?\?[^}]*)?\}"
        + @"|(?<![\w$])\$(?<name>[A-Z_]\w*)(?![\w$])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Goose { get; }

    /// <summary>The part's text with every placeholder that has a value filled; <paramref name="unknown"/> decides on the rest.</summary>
    public static string Fill(ScriptPart part, IReadOnlyDictionary<string, string> variables, Action<string, int>? unknown = null)
    {
        var isOn = part.Placeholders != PlaceholderStyle.GooseOff;
        return part.Placeholders switch
        {
            PlaceholderStyle.None => part.Text,
            PlaceholderStyle.Flyway => Flyway.Replace(part.Text, match => Given(match) ?? Unknown(match)),
            _ => Goose.Replace(part.Text, FillGoose),
        };

        string FillGoose(Match match)
        {
            if (match.Groups["switch"] is { Success: true } turn)
            {
                isOn = turn.Value.Equals("ON", StringComparison.OrdinalIgnoreCase);
                return match.Value;
            }

            var value = isOn ? Given(match) ?? Environment.GetEnvironmentVariable(match.Groups["name"].Value) : match.Value;
            var isUnset = value is null || (value is "" && match.Groups["empty"].Success);
            return isUnset && match.Groups["default"] is { Success: true } fallback ? fallback.Value : value ?? Unknown(match);
        }

        string? Given(Match match) => variables.GetValueOrDefault(match.Groups["name"].Value)
            ?? variables.FirstOrDefault(pair => pair.Key.Equals(match.Groups["name"].Value, StringComparison.OrdinalIgnoreCase)).Value;

        string Unknown(Match match)
        {
            unknown?.Invoke(match.Groups["name"].Value, part.Line + part.Text.AsSpan(..match.Index).Count('\n'));
            return match.Value;
        }
    }
}
