using System.CommandLine.Help;

namespace Keelson.Infrastructure;

/// <summary>Takes a command line to its exit code. Whatever goes wrong becomes a message.</summary>
public static class CommandRunner
{
    /// <summary>Parses and runs a command line.</summary>
    public static async Task<int> RunAsync(
        CommandHost host, IReadOnlyList<string> args, Terminal terminal, CancellationToken cancellationToken)
    {
        using var printer = new Printer(terminal);
        var tree = new CommandTree(host);
        if (args is [Completion.Request])
        {
            Completion.Answer(tree, printer);
            return ExitCode.Done;
        }

        var parsed = tree.Parse(args);
        var command = parsed.CommandResult.Command;
        using var interruption = new Interruption(printer, cancellationToken);
        try
        {
            if (parsed.Errors.Count > 0 && parsed.Action is not HelpAction)
            {
                throw new UsageException(Mistakes.Describe(parsed));
            }

            if (parsed.Action is not null || command is not Verb verb)
            {
                return await Help.ShowAsync(parsed, terminal).ConfigureAwait(false);
            }

            var call = new Call(host, parsed, tree.Shared, printer, interruption.Token);
            return await verb.StartAsync(call).ConfigureAwait(false);
        }
        catch (UsageException e)
        {
            printer.Error(e.Message);
            printer.Note($"Run '{Help.PathOf(command)} --help' for usage.");
            return ExitCode.WrongUsage;
        }
        catch (Exception e) when (interruption.Token.IsCancellationRequested)
        {
            printer.Error(e is OperationCanceledException ? "Cancelled." : $"Cancelled. {e.Message}");
            return ExitCode.Failed;
        }
        catch (Exception e)
        {
            var isExplained = e is KeelsonException or IOException or UnauthorizedAccessException;
            printer.Error(parsed.GetResult(tree.Shared.Verbose) is { Implicit: false } ? $"{e}"
                : isExplained ? e.Message
                : $"{e.Message} ({e.GetType().Name}; --verbose shows where)");
            return ExitCode.Failed;
        }
    }
}
