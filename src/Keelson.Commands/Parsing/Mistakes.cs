namespace Keelson.Commands;

/// <summary>Words what is wrong with a command line.</summary>
internal static class Mistakes
{
    public static string Describe(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var commands = $"Its commands are: {string.Join(", ", command.Subcommands.Select(one => one.Name))}.";

        // Only the first stray word is shown, and only if it is plain: it or the next may be a URL, or the value of a misspelt --url.
        if (parsed.UnmatchedTokens is [var stray, ..])
        {
            var word = stray.StartsWith('-') ? stray.Split('=', ':')[0] : stray;
            var shown = word.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.') ? $"'{word}'" : "that argument";
            return $"'{Help.PathOf(command)}' does not take {shown}. {(command is Verb || word.StartsWith('-') ? "" : commands)}".TrimEnd();
        }

        return command is Verb ? parsed.Errors[0].Message : $"'{Help.PathOf(command)}' needs a command. {commands}";
    }
}
