namespace Keelson.Commands;

/// <summary>A command that loses data or files, and so shows its plan and asks first.</summary>
internal abstract class ConfirmedVerb : WorkspaceVerb
{
    private readonly Option<bool> _yes = Flags.Yes();
    private readonly Option<bool> _dryRun = Flags.DryRun();

    protected ConfirmedVerb(string name, string description, Needs needs)
        : base(name, description, needs) => Array.ForEach<Option>([_yes, _dryRun], Add);

    protected abstract string Question { get; }

    protected abstract Task<MigrationReport> RunAsync(Migrator migrator, Consent consent, CancellationToken cancellationToken);

    protected override async Task<int> RunAsync(Session session)
    {
        var (migrator, nothing) = (session.Migrator(), $"Nothing to {Name}.");
        if (session.Get(_dryRun) || !session.Get(_yes))
        {
            var plan = await RunAsync(migrator, Consent.DryRun, session.Cancellation).ConfigureAwait(false);
            if (session.Get(_dryRun) || plan.Steps is [])
            {
                return session.Steps.Finish(plan, isDryRun: true, nothing);
            }

            if (!session.Confirm(plan, Question))
            {
                session.Printer.Note("Nothing was changed.");
                return ExitCode.Failed;
            }
        }

        var report = await RunAsync(migrator, Consent.Confirmed, session.Cancellation).ConfigureAwait(false);
        return session.Steps.Finish(report, isDryRun: false, nothing);
    }
}
