namespace Keelson.Commands;

internal sealed class ScriptCommand : WorkspaceVerb
{
    private readonly Option<string> _from = Flags.Text("--from", "version", "The last migration that the database has.");
    private readonly Option<string> _to = Flags.Text("--to", "version", "The last migration that it is to have.");
    private readonly Option<bool> _down = Flags.Switch("--down", "Revert instead of applying.");
    private readonly Option<bool> _idempotent = Flags.Switch("--idempotent", "Check the history before each migration.");

    public ScriptCommand()
        : base("script", "Print migrations as SQL for the engine's own shell. It needs no database.", Needs.Migrations) =>
        Array.ForEach<Option>([_from, _to, _down, _idempotent], Add);

    public override IEnumerable<(string, string)> Examples =>
    [
        ("--engine postgres --idempotent > deploy.sql", "for a database at any version"),
        ("--from 20260301120000", "only what comes after a version"),
    ];

    protected override Task<int> RunAsync(Session session)
    {
        session.Printer.Raw(session.Migrator(session.Engine).Script(new()
        {
            From = session.Get(_from),
            To = session.Get(_to),
            Down = session.Get(_down),
            Idempotent = session.Get(_idempotent),
        }));
        return Task.FromResult(ExitCode.Done);
    }
}
