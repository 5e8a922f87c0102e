using System.CommandLine.Help;

namespace Keelson.Commands;

/// <summary>Shows a command's help with examples, or the version.</summary>
internal static class Help
{
    public static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}" : command.Name;

    public static async Task<int> ShowAsync(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Action is null)
        {
            throw new UsageException(Mistakes.Describe(parsed));
        }

        var streams = new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, ProcessTerminationTimeout = null };
        var code = await parsed.InvokeAsync(streams).ConfigureAwait(false);
        if (parsed.Action is HelpAction)
        {
            var examples = ExamplesOf(command).ToList();
            var width = examples.Max(example => example.Line.Length);
            string[] lines = ["Examples:", .. examples.Select(example => $"  {example.Line.PadRight(width)}  # {example.Meaning}")];
            await terminal.Output.WriteLineAsync(string.Join(terminal.Output.NewLine, lines)).ConfigureAwait(false);
        }

        return code;
    }

    // A group shows the first example of each of its first few commands.
    private static IEnumerable<(string Line, string Meaning)> ExamplesOf(Command command) => command is Verb verb
        ? verb.Examples.Select(example => ($"{PathOf(verb)} {example.Arguments}".TrimEnd(), example.Meaning))
        : command.Subcommands.Take(4).SelectMany(child => ExamplesOf(child).Take(child is Verb ? 1 : 3));
}
