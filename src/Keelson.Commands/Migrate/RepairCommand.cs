namespace Keelson.Commands;

internal sealed class RepairCommand : WorkspaceVerb
{
    private readonly Option<bool> _forget = Flags.Switch("--forget-missing", "Forget the applied migrations that have no file.");
    private readonly Option<bool> _skip = Flags.Switch("--skip-statement", "Count the statement at which one stopped as done.");
    private readonly Option<bool> _applied = Flags.Switch("--mark-applied", "Record one that stopped half way as applied.");
    private readonly Option<bool> _pending = Flags.Switch("--mark-pending", "Record one that stopped half way as not applied.");
    private readonly Option<bool> _dryRun = Flags.DryRun();

    public RepairCommand()
        : base("repair", "Bring the history in line with edited, removed or unfinished migrations.", Needs.Database | Needs.Migrations)
    {
        Array.ForEach<Option>([_forget, _skip, _applied, _pending, _dryRun], Add);
        AllowOneOf(_skip, _applied, _pending);
    }

    public override IEnumerable<(string, string)> Examples =>
        [("", "accept edits to applied migrations"), ("--mark-applied", "after finishing one by hand")];

    protected override async Task<int> RunAsync(Session session)
    {
        var options = new RepairOptions
        {
            ForgetMissing = session.Get(_forget),
            Unfinished = session.Get(_skip) ? UnfinishedRepair.SkipStatement
                : session.Get(_applied) ? UnfinishedRepair.MarkApplied
                : session.Get(_pending) ? UnfinishedRepair.MarkPending
                : UnfinishedRepair.Resume,
            DryRun = session.Get(_dryRun),
        };
        var report = await session.Migrator().RepairAsync(options, session.Cancellation).ConfigureAwait(false);
        return session.Steps.Finish(report, options.DryRun, "Nothing to repair.");
    }
}
