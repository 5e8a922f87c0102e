namespace Keelson.Commands;

internal sealed class UpCommand : WorkspaceVerb
{
    private readonly Option<int?> _count = Flags.Count("Apply only the next few.");
    private readonly Option<string> _to = Flags.Text("--to", "version", "Stop after this migration.");
    private readonly Option<bool> _dryRun = Flags.DryRun();
    private readonly Option<bool> _fake = Flags.Switch("--fake", "Record them as applied without running them.");

    public UpCommand()
        : base("up", "Apply the pending migrations.", Needs.Database | Needs.Migrations)
    {
        Array.ForEach<Option>([_count, _to, _dryRun, _fake], Add);
        AllowOneOf(_count, _to);
    }

    public override IEnumerable<(string, string)> Examples =>
    [
        ("", "apply all that are pending"),
        ("--to 20260301120000 --dry-run", "show the SQL up to a version"),
        ("--backup backups", "back the database up first"),
    ];

    protected override async Task<int> RunAsync(Session session)
    {
        var options = new UpOptions
        {
            Count = session.Get(_count),
            To = session.Get(_to),
            DryRun = session.Get(_dryRun),
            Fake = session.Get(_fake),
        };
        var report = await session.Migrator().UpAsync(options, session.Cancellation).ConfigureAwait(false);
        return session.Steps.Finish(report, options.DryRun, options.To is null ? "The database is up to date." : "Nothing to apply.");
    }
}
