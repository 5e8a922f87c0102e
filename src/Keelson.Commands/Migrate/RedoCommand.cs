namespace Keelson.Commands;

internal sealed class RedoCommand() : RevertingVerb("redo", "Revert migrations and apply them again, as they now are.")
{
    public override IEnumerable<(string, string)> Examples => [("", "try the latest again after editing it"), ("-n 2", "the latest two")];

    protected override Task<MigrationReport> MoveAsync(Migrator migrator, DownOptions options, CancellationToken cancellationToken) =>
        migrator.RedoAsync(options, cancellationToken);
}
