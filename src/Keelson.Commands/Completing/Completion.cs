namespace Keelson.Commands;

/// <summary>
/// Shell completion. Each script asks the program itself, so it never goes out of date. The line so far may hold a password,
/// so it travels in the environment.
/// </summary>
internal static class Completion
{
    public const string Request = "--complete";

    private const string Line = "KEELSON_COMPLETE";

    public static void Answer(CommandTree tree, Printer printer)
    {
        var line = (Environment.GetEnvironmentVariable(Line) ?? "").TrimStart().Split(' ', 2).ElementAtOrDefault(1) ?? "";
        var word = line[(line.LastIndexOf(' ') + 1)..];

        // Long options are offered once a dash is typed; until then the shell offers files where there is no command.
        var labels = tree.Parse(line).GetCompletions(line.Length).Select(item => item.Label)
            .Where(label => label.StartsWith(word, StringComparison.Ordinal))
            .Where(label => word is ['-', ..] ? label is ['-', '-', ..] : label is not ['-' or '/', ..]);
        labels.Distinct().ToList().ForEach(printer.Line);
    }

    public static string Script(string shell, string program) => shell switch
    {
        "bash" => $$"""
            _{{program}}_complete() {
              COMPREPLY=($({{Line}}="${COMP_LINE:0:COMP_POINT}" {{program}} {{Request}} 2>/dev/null))
            }
            complete -o default -F _{{program}}_complete {{program}}
            """,
        "zsh" => $$"""
            _{{program}}_complete() {
              compadd -- $({{Line}}="${words[1,CURRENT]}" {{program}} {{Request}} 2>/dev/null) || _files
            }
            compdef _{{program}}_complete {{program}}
            """,
        "fish" => $"""
            function __{program}_complete
              set -lx {Line} (commandline -cp)
              {program} {Request} 2>/dev/null
            end
            complete -c {program} -f -a '(__{program}_complete)'
            """,
        _ => $$"""
            Register-ArgumentCompleter -Native -CommandName {{program}} -ScriptBlock {
              param($word, $command, $cursor)
              $length = $cursor - $command.Extent.StartOffset
              $env:{{Line}} = $command.ToString().PadRight($length).Substring(0, $length)
              {{program}} {{Request}}
              $env:{{Line}} = $null
            }
            """,
    };
}
