namespace Keelson;

/// <summary>Deletes the files of the migrations that a database has not applied.</summary>
internal static class Prune
{
    public static MigrationReport Run(MigrationSession session, bool isDryRun)
    {
        if (session.Setup.Set.Folder is null)
        {
            throw MigrationErrors.Create("Built-in migrations cannot be pruned. Give the migrator their folder.");
        }

        var pending = session.Plan.Entries.Where(entry => entry is { IsPending: true, Row: null }).Select(entry => entry.Definition!)
            .ToLookup(migration => migration.Files is [{ IsOnDisk: true }, ..] && !migration.IsGenerated);
        session.Warnings.AddRange(
            pending[false].Select(kept => $"{kept} is not applied, but is left: it is code, or is not in the folder."));

        var changes = new FileChanges();
        changes.Delete(pending[true]);
        return new(changes.Apply(isDryRun), session.Warnings);
    }
}
