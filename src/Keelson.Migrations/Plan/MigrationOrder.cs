namespace Keelson;

/// <summary>
/// Puts migrations in the order in which they run: by version, but each after what it needs. Within a model that order is
/// settled first, so that a migration which another model needs early brings its predecessors with it.
/// </summary>
internal sealed class MigrationOrder
{
    private readonly Dictionary<MigrationKey, List<MigrationDefinition>> _needs = [];
    private readonly Dictionary<MigrationKey, MigrationDefinition> _byKey;

    /// <param name="migrations">The migrations.</param>
    /// <param name="standIns">For each version that is not among them but may be named, the one that does its work.</param>
    /// <param name="models">The models in use.</param>
    public MigrationOrder(
        List<MigrationDefinition> migrations, Dictionary<MigrationKey, MigrationKey> standIns, IReadOnlyList<string> models)
    {
        _byKey = migrations.ToDictionary(migration => migration.Key);
        foreach (var (named, actual) in standIns)
        {
            _byKey[named] = _byKey[actual];
        }

        foreach (var migration in migrations)
        {
            foreach (var parent in migration.After)
            {
                Link(Require(migration, "after", parent, models), migration);
            }

            // Running before something that this database never runs holds trivially.
            foreach (var child in migration.Before.Where(child => models.Contains(child.Model)))
            {
                Link(migration, Require(migration, "before", child, models));
            }
        }

        var byVersion = migrations.Where(migration => !migration.IsRepeatable)
            .OrderBy(migration => migration.Key.Version, Versions.Order)
            .ThenBy(migration => migration.Key.Model, StringComparer.Ordinal)
            .ToList();
        Migrations =
        [
            .. _needs.Count == 0 ? byVersion : Arrange(byVersion),
            .. migrations.Where(migration => migration.IsRepeatable).OrderBy(one => one.Name.Replace('_', ' '), StringComparer.Ordinal),
        ];
    }

    public List<MigrationDefinition> Migrations { get; }

    public MigrationDefinition? Find(MigrationKey key) => _byKey.GetValueOrDefault(key);

    private List<MigrationDefinition> Arrange(List<MigrationDefinition> byVersion)
    {
        foreach (var model in byVersion.GroupBy(migration => migration.Key.Model))
        {
            var chain = Sort(model, need => need.Key.Model == model.Key);
            foreach (var (earlier, later) in chain.Zip(chain.Skip(1)))
            {
                Link(earlier, later);
            }
        }

        return Sort(byVersion, _ => true);
    }

    private List<MigrationDefinition> Sort(IEnumerable<MigrationDefinition> migrations, Func<MigrationDefinition, bool> counts)
    {
        List<MigrationDefinition> sorted = [];
        HashSet<MigrationKey> placed = [];
        foreach (var migration in migrations.Where(migration => !placed.Contains(migration.Key)))
        {
            OrderedDictionary<MigrationKey, MigrationDefinition> path = new() { [migration.Key] = migration };
            while (path.Count > 0)
            {
                var last = path.GetAt(path.Count - 1).Value;
                var need = _needs.GetValueOrDefault(last.Key)?.Find(need => counts(need) && !placed.Contains(need.Key));
                if (need is null)
                {
                    sorted.Add(last);
                    placed.Add(last.Key);
                    path.RemoveAt(path.Count - 1);
                }
                else if (!path.TryAdd(need.Key, need))
                {
                    var cycle = path.Values.Skip(path.IndexOf(need.Key)).Append(need);
                    throw MigrationErrors.Create(
                        $"The migrations form a cycle: {string.Join(" runs after ", cycle)}. "
                        + "Remove one of their after or before directives.");
                }
            }
        }

        return sorted;
    }

    private void Link(MigrationDefinition earlier, MigrationDefinition later)
    {
        if (!_needs.TryAdd(later.Key, [earlier]))
        {
            _needs[later.Key].Add(earlier);
        }
    }

    private MigrationDefinition Require(MigrationDefinition migration, string relation, MigrationKey other, IReadOnlyList<string> models) =>
        Find(other) ?? throw MigrationErrors.In(migration.Source, $"it must run {relation} {other}, " + (models.Contains(other.Model)
            ? "and there is no such migration. Correct the version, or add that migration."
            : $"and the model '{other.Model}' is not in use. Add it to the database's models."));
}
