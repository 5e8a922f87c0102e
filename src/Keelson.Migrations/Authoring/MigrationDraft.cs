namespace Keelson;

/// <summary>What one engine needs to get from its snapshot to the model.</summary>
internal sealed class MigrationDraft(EngineFolder folder, Snapshot snapshot, ImmutableArray<SchemaTable> target)
{
    public EngineFolder Folder => folder;

    public Snapshot Snapshot => snapshot;

    public ImmutableArray<SchemaTable> Target => target;

    public SchemaDiff Diff { get; } = SchemaDiff.Between(snapshot.Tables, target, folder.Writer);

    public IReadOnlyList<Hazard> Hazards => field ??= [.. Keelson.Hazards.In(Diff, folder.Writer)];

    /// <summary>
    /// The target without what would scan a table that is in use while holding its lock. An engine that can do that work online
    /// stops here, and does the rest in a second migration.
    /// </summary>
    public ImmutableArray<SchemaTable> Halfway()
    {
        var altered = Diff.Altered.Where(_ => folder.Writer.WorksOnline).ToDictionary(table => table.New.Id);
        var later = altered.Values.SelectMany(table => table.AddedParts.OfType<SchemaIndex>(), (table, index) => (table.New.Id, index.Name))
            .ToHashSet();
        var taken = target.SelectMany(table => table.Parts, (table, part) => (table.Id, part.Name)).ToLookup(part => part.Name);
        return [.. target.Select(table => altered.TryGetValue(table.Id, out var diff) ? Halfway(diff) : table)];

        SchemaTable Halfway(TableDiff diff)
        {
            var tightened = diff.AlteredColumns.Where(change => change is { Old.Nullable: true, New: { Nullable: false, Identity: false } })
                .Select(change => change.New.Name).Except(diff.New.Key?.Columns ?? []).ToList();
            var unsettled = diff.AlteredColumns.Where(change => change.Old.Type != change.New.Type)
                .Select(change => change.New).Concat(diff.DroppedColumns);
            var lingering = diff.DroppedParts.OfType<SchemaIndex>().Where(index =>
                !unsettled.Any(column => index.Uses(column.Name, folder.Writer.Dialect))
                && taken[index.Name].All(part => part.Id == diff.New.Id && later.Contains(part)));
            return diff.New with
            {
                Columns =
                [
                    .. diff.New.Columns.Select(column => tightened.Contains(column.Name) ? column with { Nullable = true } : column),
                ],
                Parts = [.. diff.New.Parts.Except(diff.AddedParts.Where(part => part is not SchemaKey)), .. lingering],
            };
        }
    }
}
