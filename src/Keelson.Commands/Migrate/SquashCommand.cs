namespace Keelson.Commands;

internal sealed class SquashCommand : WorkspaceVerb
{
    private readonly Option<string> _from = Flags.Text("--from", "version", "The first to join. The default is the very first.");
    private readonly Option<string> _to = Flags.Text("--to", "version", "The last to join. The default is the very last.");
    private readonly Option<string> _name = Flags.Text("--name", "name", "The new migration's name.");
    private readonly Option<bool> _keep = Flags.Switch("--keep-originals", "Keep their files, for databases that have only some of them.");
    private readonly Option<bool> _dryRun = Flags.DryRun();

    public SquashCommand()
        : base("squash", "Replace a run of migrations with one, for each engine. It needs no database.", Needs.Migrations | Needs.Folder) =>
        Array.ForEach<Option>([_from, _to, _name, _keep, _dryRun], Add);

    public override IEnumerable<(string, string)> Examples =>
        [("--name initial", "join them all into one first migration"), ("--from 10 --to 30 --dry-run", "see what a range would change")];

    protected override Task<int> RunAsync(Session session)
    {
        var options = new SquashOptions { From = session.Get(_from), To = session.Get(_to), KeepOriginals = session.Get(_keep) };
        options = options with { Name = session.Get(_name) ?? options.Name };

        // Every engine is planned before any file changes, so that a refusal leaves them all as they were.
        var plans = session.Engines.Select(session.Migrator)
            .Select(migrator => (Migrator: migrator, Report: migrator.Squash(options with { DryRun = true })))
            .DistinctBy(plan => string.Join('\n', plan.Report.Steps))
            .ToList();
        if (plans.SelectMany(plan => plan.Report.Steps).CountBy(step => step.Name).FirstOrDefault(file => file.Value > 1).Key is { } shared)
        {
            throw new MigrationException($"Cannot squash: {shared} serves several engines, and others in the range do not. Leave it out.");
        }

        foreach (var (migrator, plan) in plans)
        {
            session.Steps.Finish(session.Get(_dryRun) ? plan : migrator.Squash(options), session.Get(_dryRun), "Nothing to squash.");
        }

        return Task.FromResult(ExitCode.Done);
    }
}
