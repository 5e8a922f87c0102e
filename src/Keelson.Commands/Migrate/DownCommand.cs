namespace Keelson.Commands;

internal sealed class DownCommand() : RevertingVerb("down", "Revert applied migrations, the latest first.")
{
    public override IEnumerable<(string, string)> Examples =>
    [
        ("", "revert the latest"),
        ("-n 3", "revert the latest three"),
        ("--to 20260301120000", "revert all after a version"),
    ];

    protected override Task<MigrationReport> MoveAsync(Migrator migrator, DownOptions options, CancellationToken cancellationToken) =>
        migrator.DownAsync(options, cancellationToken);
}
