namespace Keelson.Commands;

internal sealed class PruneCommand() : ConfirmedVerb(
    "prune", "Delete the files of the migrations that the database has not applied.", Needs.Database | Needs.Migrations | Needs.Folder)
{
    public override IEnumerable<(string, string)> Examples =>
        [("--dry-run", "list the files"), ("--yes", "delete them without a question")];

    protected override string Question => "Delete these files?";

    protected override Task<MigrationReport> RunAsync(Migrator migrator, Consent consent, CancellationToken cancellationToken) =>
        migrator.PruneAsync(consent, cancellationToken);
}
