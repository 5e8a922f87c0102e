namespace Keelson;

/// <summary>Migrations in their order, each set against a database's history.</summary>
internal sealed class MigrationPlan
{
    private readonly MigrationOrder _order;

    public MigrationPlan(List<MigrationDefinition> migrations, IEnumerable<HistoryRow> rows, MigrationSetup setup)
    {
        var history = rows.Where(row => row.State != RowState.Reverted && setup.Models.Contains(row.Key.Model))
            .ToDictionary(row => row.Key);
        var (standing, standIns) = Replacements.Choose(migrations, history);
        _order = new(standing, standIns, setup.Models);

        HashSet<string> overtaken = [];
        for (var i = _order.Migrations.Count - 1; i >= 0; i--)
        {
            var migration = _order.Migrations[i];
            var row = history.GetValueOrDefault(migration.Key) ?? RowOfReplaced(migration, history);
            Entries.Add(new(migration, row, StateOf(migration, row, overtaken.Contains(migration.Key.Model), setup)));
            if (row is not null && !migration.IsRepeatable)
            {
                overtaken.Add(migration.Key.Model);
            }
        }

        Entries.Reverse();

        // A squash that was squashed again leaves its row behind; what it did is still on record in the rows of those it replaced.
        Entries.AddRange(history.Values
            .Where(row => _order.Find(row.Key) is null && !(row.Origin == HistoryRow.Squash && row.IsApplied))
            .OrderBy(row => row.Position)
            .Select(row => new PlanEntry(null, row, MigrationState.Missing)));
    }

    public List<PlanEntry> Entries { get; } = [];

    public PlanEntry? Find(MigrationKey key) => _order.Find(key) is { } found ? Entries.Find(entry => entry.Key == found.Key) : null;

    /// <summary>The place in the order of the migration that a user named.</summary>
    public int IndexOf(string reference)
    {
        var keys = Entries.Select(entry => entry.Key.Model).Distinct()
            .Select(model => MigrationKey.Parse(reference, model)).OfType<MigrationKey>().Distinct();
        var found = keys.Select(key => (Key: key, Entry: Find(key))).Where(one => one.Entry is not null).ToList();
        return found switch
        {
            [] => throw MigrationErrors.Create($"There is no migration '{reference}'. Give a version that the status lists."),
            [var (key, entry)] when entry!.Definition!.Replaces.SkipLast(1).Any(replaced => replaced.Key == key) =>
                throw MigrationErrors.Create($"Cannot stop at '{reference}': it is now part of {entry}. Name that one instead."),
            [var (_, entry)] => Entries.IndexOf(entry!),
            _ => throw MigrationErrors.Create(
                $"Several models have a migration '{reference}'. Say which, as in {found[0].Key.Model}/{found[0].Key.Version}."),
        };
    }

    private static HistoryRow? RowOfReplaced(MigrationDefinition squash, Dictionary<MigrationKey, HistoryRow> history) =>
        squash.Replaces.IsEmpty || !history.ContainsKey(squash.Replaces[0].Key)
            ? null
            : squash.Replaces.Select(replaced => history[replaced.Key]).MaxBy(row => row.Position)! with
            {
                Key = squash.Key,
                Name = squash.Name,
                Checksum = "",
                Origin = HistoryRow.Squash,

                // The backup from before the last of them would not undo the others.
                Backup = null,
            };

    private static MigrationState StateOf(MigrationDefinition migration, HistoryRow? row, bool isLate, MigrationSetup setup) => row switch
    {
        null => isLate ? MigrationState.Late : MigrationState.Pending,
        { IsApplied: false } => MigrationState.Unfinished,
        _ when row.Checksum is "" || Checksums.Of(migration, setup.Options.Variables) is var now && (now is "" || now == row.Checksum) =>
            MigrationState.Applied,
        _ => migration.IsRepeatable ? MigrationState.Pending : MigrationState.Edited,
    };
}
