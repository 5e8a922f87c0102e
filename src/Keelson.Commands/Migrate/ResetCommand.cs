namespace Keelson.Commands;

internal sealed class ResetCommand()
    : ConfirmedVerb("reset", "Revert every migration, which loses the data, and apply them all.", Needs.Database | Needs.Migrations)
{
    public override IEnumerable<(string, string)> Examples => [("", "start again, after a question"), ("--yes", "in a script")];

    protected override string Question => "Reset the database, and lose its data?";

    protected override Task<MigrationReport> RunAsync(Migrator migrator, Consent consent, CancellationToken cancellationToken) =>
        migrator.ResetAsync(consent, cancellationToken);
}
