using System.CommandLine.Help;

namespace Keelson.Commands;

/// <summary>Every command, with the options that it shares with others.</summary>
internal sealed class CommandTree
{
    // A word that starts with @ is a value, never a file of more arguments.
    private readonly ParserConfiguration _configuration = new() { ResponseFileTokenReplacer = null };
    private readonly Command _root;

    public CommandTree(CommandHost host)
    {
        Command migrate = new("migrate", "Write, check, apply and revert migrations.")
        {
            new NewCommand(), new UpCommand(), new DownCommand(), new StatusCommand(), new LintCommand(), new ScriptCommand(),
            new RedoCommand(), new ResetCommand(), new PruneCommand(), new RepairCommand(), new SquashCommand(), new SqlCommand(),
        };
        Command schema = new("schema", "Show the model, or compare a database with it.")
        {
            new DiffCommand(), new DumpCommand(), new DiagramCommand(),
        };
        _root = new(host.Name, "Migrations, schema checks and seeders. Exit codes: 0 done, 1 failed or found a problem, 2 wrong usage.")
        {
            migrate, schema, new SeedCommand(), new CompletionCommand(), new VersionOption(),
        };

        foreach (var verb in migrate.Subcommands.Concat(schema.Subcommands).Concat(_root.Subcommands).OfType<WorkspaceVerb>())
        {
            Shared.For(verb).ToList().ForEach(verb.Add);
        }

        foreach (var option in host.Options.Concat([Shared.Folder, Shared.Model, Shared.Verbose, new HelpOption()]))
        {
            option.Recursive = true;
            _root.Add(option);
        }
    }

    public SharedOptions Shared { get; } = new();

    public ParseResult Parse(IReadOnlyList<string> args) => _root.Parse(args, _configuration);

    public ParseResult Parse(string line) => _root.Parse(line, _configuration);
}
