namespace Keelson.Commands;

internal sealed class NewCommand : WorkspaceVerb
{
    private readonly Argument<string> _name = new("name") { Description = "What the migration does, such as add_bio." };
    private readonly Option<bool> _empty = Flags.Switch("--empty", "Write files with no statements, for SQL of your own.");
    private readonly Option<bool> _loss = Flags.Switch("--allow-data-loss", "Let it drop tables and columns, and narrow columns.");
    private readonly Option<bool> _forward = Flags.Switch("--forward-only", "Write no way down.");
    private readonly Option<bool> _snapshot = Flags.Switch("--snapshot-only", "Only note the changes: other migrations make them.");

    public NewCommand()
        : base("new", "Write a migration from the changes to the model, for each engine. It needs no database.", Needs.Model | Needs.Folder)
    {
        Add(_name);
        Array.ForEach<Option>([_empty, _loss, _forward, _snapshot], Add);
        AllowOneOf(_empty, _snapshot);
        _name.Validators.Add(result =>
        {
            // The parser would take a misspelt option for the name.
            if (result.Tokens is [{ Value: ['-', ..] }])
            {
                result.AddError("A migration's name cannot start with a dash. Check the spelling of the options.");
            }
            else if (result.Tokens is [{ Value: var name }] && !MigrationAuthor.CanName(name))
            {
                result.AddError("A migration's name is up to 100 letters, digits, _ and -, such as add_bio.");
            }
        });
    }

    public override IEnumerable<(string, string)> Examples =>
    [
        ("add_bio", "write what the classes have changed"),
        ("drop_fax --allow-data-loss", "also if that drops a column"),
        ("add_trigger --empty", "start files to fill in by hand"),
    ];

    protected override Needs NeedsOf(ParseResult parsed) => parsed.GetValue(_empty) ? Needs.Folder : Needs;

    protected override Task<int> RunAsync(Session session)
    {
        var (workspace, printer) = (session.Workspace, session.Printer);
        var options = new AuthoringOptions(session.Get(_name)!)
        {
            Model = session.Models is [var model]
                ? model
                : throw new UsageException("A migration belongs to one model. Name it with --model."),
            Empty = session.Get(_empty),
            SnapshotOnly = session.Get(_snapshot),
            AllowDataLoss = session.Get(_loss),
            ForwardOnly = session.Get(_forward) || workspace.ForwardOnly,
            OtherMigrations = workspace.CodeMigrations,
            ConfirmRename = printer.CanAsk ? rename => printer.Ask($"{rename}", session.Cancellation) : null,
        };

        var written = MigrationAuthor.Write(workspace.Definitions, session.Engines, workspace.Folder, options);
        foreach (var change in written.Changes)
        {
            printer.Line($"  {change}");
        }

        var report = new MigrationReport([.. written.Files.Select(file => new MigrationStep(MigrationAction.WriteFile, file))], []);
        return Task.FromResult(session.Steps.Finish(report, isDryRun: false, "No changes to the model, so nothing was written."));
    }
}
