namespace Keelson;

/// <summary>
/// Chooses between a squash and the migrations that it replaces. The squash stands wherever all or none of them are applied;
/// a database that is part way through needs the originals.
/// </summary>
internal static class Replacements
{
    public static (List<MigrationDefinition> Standing, Dictionary<MigrationKey, MigrationKey> StandIns) Choose(
        List<MigrationDefinition> migrations, IReadOnlyDictionary<MigrationKey, HistoryRow> history)
    {
        var standing = migrations.ToDictionary(migration => migration.Key);
        var squashes = migrations.FindAll(migration => !migration.Replaces.IsEmpty);
        Dictionary<MigrationKey, MigrationKey> standIns = [];
        RequireSeparate(squashes);
        foreach (var squash in squashes)
        {
            var left = squash.Replaces.Where(replaced => history.GetValueOrDefault(replaced.Key) is not { IsApplied: true }).ToList();
            if (history.ContainsKey(squash.Key) || left is [] || !squash.Replaces.Any(replaced => history.ContainsKey(replaced.Key)))
            {
                foreach (var (key, _) in squash.Replaces)
                {
                    standing.Remove(key);
                    standIns[key] = squash.Key;
                }
            }
            else if (left.Where(replaced => !standing.ContainsKey(replaced.Key)).Select(gone => gone.Name).ToList() is [_, ..] gone)
            {
                throw MigrationErrors.In(
                    squash.Source,
                    $"this database has only some of the migrations that it replaces. It still needs {MigrationErrors.List(gone)}: "
                    + "bring those files back from version control until it has them.");
            }
            else
            {
                standing.Remove(squash.Key);
                foreach (var key in squash.Replaces.Select(replaced => replaced.Key).Where(key => !standing.ContainsKey(key)))
                {
                    standIns[key] = left[0].Key;
                }

                standIns[squash.Key] = left[^1].Key;
            }
        }

        return ([.. standing.Values], standIns);
    }

    private static void RequireSeparate(List<MigrationDefinition> squashes)
    {
        var owners = squashes.ToDictionary(squash => squash.Key);
        foreach (var squash in squashes)
        {
            foreach (var (key, name) in squash.Replaces)
            {
                if (key.Model != squash.Key.Model)
                {
                    throw MigrationErrors.In(squash.Source, $"it replaces {key}, which is of another model. Squash each model by itself.");
                }

                if (!owners.TryAdd(key, squash))
                {
                    throw MigrationErrors.In(squash.Source, owners[key].Key == key
                        ? $"it replaces {name}, which replaces others. List those others instead, and remove the older squash."
                        : $"it replaces {name}, and so does {owners[key].Source}. Remove one of the two.");
                }
            }
        }
    }
}
