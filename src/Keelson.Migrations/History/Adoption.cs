namespace Keelson;

/// <summary>Turns another tool's history into rows of Keelson's.</summary>
internal static class Adoption
{
    public static List<HistoryRow> RowsOf(
        ForeignHistory foreign, List<MigrationDefinition> migrations, Func<MigrationKey, bool> isRecorded, MigrationSetup setup)
    {
        var model = setup.Options.AdoptInto!;
        var known = migrations.Where(migration => migration.Key.Model == model).ToDictionary(migration => migration.Key.Version);
        var names = known.ToDictionary(pair => pair.Key, pair => pair.Value.Name);
        foreach (var (key, name) in known.Values.SelectMany(migration => migration.Replaces))
        {
            names.TryAdd(key.Version, name);
        }

        // Once a version has been adopted, a file that turns up below it is a late merge, not something that the version covers.
        var covered =
            from entry in foreign.Entries
            where entry.CoversEarlier
            from version in names.Keys
            where known.GetValueOrDefault(version) is not ({ IsRepeatable: true } or { Replaces: [_, ..] })
            where Versions.Compare(version, entry.Version) < 0
                && (isRecorded(new(model, version)) || !isRecorded(new(model, entry.Version)))
            select new ForeignEntry(version);
        var entries = covered.OrderBy(entry => entry.Version, Versions.Order)
            .Concat(foreign.Entries.Where(entry => !entry.IsBaseline || names.ContainsKey(entry.Version)))
            .DistinctBy(entry => entry.Version)
            .ToList();

        // A history that knows none of these migrations is that of another program in the same database.
        return entries.Exists(entry => names.ContainsKey(entry.Version)) ? entries.ConvertAll(RowOf) : [];

        HistoryRow RowOf(ForeignEntry entry)
        {
            var migration = known.GetValueOrDefault(entry.Version);
            var described = entry.Description is null ? entry.Version : $"{entry.Version}_{entry.Description.Replace(' ', '_')}";
            return new(new(model, entry.Version), names.GetValueOrDefault(entry.Version, described))
            {
                Origin = foreign.Tool,
                State = entry.Failed ? RowState.Applying : RowState.Applied,
                Checksum = migration is not { Files: [_, ..] } ? ""
                    : entry.Matches?.Invoke(migration) == false ? $"not as {foreign.Tool} ran it"
                    : Checksums.Of(migration, setup.Options.Variables),
            };
        }
    }
}
