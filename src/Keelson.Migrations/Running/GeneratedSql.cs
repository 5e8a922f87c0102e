namespace Keelson;

/// <summary>Writes out the SQL of each <see cref="SchemaMigration"/>, for reviewers and build steps to read.</summary>
internal static class GeneratedSql
{
    public static MigrationReport Write(MigrationSetup setup, bool isDryRun)
    {
        var folder = setup.Set.Folder ?? throw MigrationErrors.Create("There is nowhere to write the SQL. Give the migrator a folder.");
        var existing = new FileMigrations(folder.Read(setup.Engine.Name, setup.Models), setup.Engine.Dialect.Syntax).Read([])
            .Where(migration => migration.IsGenerated)
            .ToDictionary(migration => migration.Key);

        List<string> warnings = [];
        var changes = new FileChanges();
        foreach (var migration in setup.Read(warnings).Where(one => one.Class is { BuildsSchema: true }).OrderBy(one => one.Name))
        {
            var stem = Path.Combine(folder.For(setup.Engine.Name, migration.Key.Model), migration.Name);
            var links = Lines("after", migration.After) + Lines("before", migration.Before)
                + Lines("replaces", migration.Replaces.Select(replaced => replaced.Key));
            Dictionary<string, string> wanted = new() { [$"{stem}.up.sql"] = TextOf(migration.Up!, links) };
            if (migration.Down is not null)
            {
                wanted[$"{stem}.down.sql"] = TextOf(migration.Down, "");
            }

            var files = existing.GetValueOrDefault(migration.Key)?.Files ?? [];
            foreach (var (path, text) in wanted.Where(pair => !files.Any(file => file.Path == pair.Key && file.Text == pair.Value)))
            {
                changes.Write(path, text);
            }

            foreach (var stale in files.Where(file => !wanted.ContainsKey(file.Path)))
            {
                changes.Delete(stale.Path);
            }
        }

        return new(changes.Apply(isDryRun), warnings);
    }

    private static string Lines(string directive, IEnumerable<MigrationKey> keys) =>
        string.Concat(keys.Select(key => $"{Directives.Prefix}{directive} {key.Model}/{key.Version}\n"));

    private static string TextOf(MigrationScript script, string links) => string.Concat(
        $"{Directives.Prefix}generated from {script.Path}, which runs in place of this file.\n",
        links,
        script.Parts[0].InTransaction ? "" : $"{Directives.Prefix}no-transaction\n",
        string.Concat(script.Parts.Select(part => part.Text)));
}
