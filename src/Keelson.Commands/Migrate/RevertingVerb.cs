namespace Keelson.Commands;

/// <summary>A command that starts by reverting some migrations.</summary>
internal abstract class RevertingVerb : WorkspaceVerb
{
    private readonly Option<int?> _count = Flags.Count("How many to revert. The default is one.");
    private readonly Option<string> _to = Flags.Text("--to", "version", "Revert those after this one; with 0, all.");
    private readonly Option<bool> _dryRun = Flags.DryRun();
    private readonly Option<bool> _fake = Flags.Switch("--fake", "Change only the history.");
    private readonly Option<bool> _restore = Flags.Switch(
        "--restore-backup", "Pass an irreversible migration by restoring the backup from before it. All written since is lost.");

    protected RevertingVerb(string name, string description)
        : base(name, description, Needs.Database | Needs.Migrations)
    {
        Array.ForEach<Option>([_count, _to, _dryRun, _fake, _restore], Add);
        AllowOneOf(_count, _to);
        AllowOneOf(_fake, _restore);
    }

    protected abstract Task<MigrationReport> MoveAsync(Migrator migrator, DownOptions options, CancellationToken cancellationToken);

    protected override async Task<int> RunAsync(Session session)
    {
        var options = new DownOptions
        {
            Count = session.Get(_count),
            To = session.Get(_to),
            DryRun = session.Get(_dryRun),
            Fake = session.Get(_fake),
            RestoreBackup = session.Get(_restore),
        };
        var report = await MoveAsync(session.Migrator(), options, session.Cancellation).ConfigureAwait(false);
        return session.Steps.Finish(report, options.DryRun, "Nothing to revert.");
    }
}
