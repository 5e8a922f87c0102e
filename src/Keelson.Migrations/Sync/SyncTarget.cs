namespace Keelson;

/// <summary>Works out the schema nearest to a model that can be reached without losing a value or someone's own index.</summary>
internal sealed class SyncTarget(LiveComparison comparison, SchemaWriter writer)
{
    private readonly HashSet<TableName> _tables = [.. comparison.Model.Concat(comparison.Others).Select(table => table.Name)];

    public ImmutableArray<SchemaTable> Build()
    {
        var live = new Renaming(comparison.Live, comparison.Model, writer).Result.ToDictionary(table => table.Id);
        return [.. comparison.Model.Select(table => live.TryGetValue(table.Id, out var held) ? Merge(held, table) : Reachable(table))];
    }

    private SchemaTable Reachable(SchemaTable table) =>
        table with
        {
            Parts = [.. table.Parts.Where(part => part is not SchemaForeignKey key || _tables.Contains(key.Table) || IsHeld(key))],
        };

    private bool IsHeld(TablePart part) =>
        comparison.Live.Any(table => table.Parts.Any(other => other.Signature(writer.Dialect) == part.Signature(writer.Dialect)));

    private SchemaTable Merge(SchemaTable live, SchemaTable model)
    {
        var wanted = Reachable(model).Parts;
        var added = wanted.ExceptBy(live.Parts.Select(Identity), Identity).ToList();
        var kept = live.Parts.ExceptBy(wanted.Select(Identity), Identity).Where(part => !IsSuperseded(live.Name, part, added));
        var table = model with { Parts = [.. wanted, .. kept] };
        var key = table.Key?.Columns ?? [];
        var columns = live.Columns.Select(
            column => Merge(column, model.Columns.FirstOrDefault(other => other.Id == column.Id), key.Contains(column.Name), added));
        return table with
        {
            Columns = [.. columns, .. model.Columns.ExceptBy(live.Columns.Select(column => column.Id), column => column.Id)],
        };
    }

    private SchemaColumn Merge(SchemaColumn live, SchemaColumn? model, bool inKey, List<TablePart> added)
    {
        var keyChanges = added.Exists(part => part is SchemaKey);
        if (model is null)
        {
            // No insert gives a column that the model has dropped a value, so it must do without one.
            live = live with { Identity = live.Identity && !keyChanges };
            return live with { Nullable = live.Nullable || (live.NeedsValue() && !inKey) };
        }

        if (model.Computed is not null && live.Computed is null)
        {
            return live;
        }

        var column = model.Computed is not null || live.Type == model.Type || Widening.HoldsEveryValue(live, model, writer) ? model : live;
        return column with
        {
            Nullable = model.Nullable || (live.Nullable && !(inKey && keyChanges)),
            Identity = column.Identity && (model.Identity || !keyChanges),
            Collation = model.Computed is null ? live.Collation : model.Collation,
        };
    }

    private bool IsSuperseded(TableName table, TablePart part, List<TablePart> added) =>
        (part.Name is not "" && added.Exists(other => writer.Names.Equals(other.Name, part.Name))) || part switch
        {
            SchemaKey => added.Exists(other => other is SchemaKey),
            SchemaForeignKey key =>
                added.Exists(other => other is SchemaForeignKey { Columns: var columns } && columns.SequenceEqual(key.Columns)),
            SchemaCheck => writer.LooksGenerated(table, part),
            SchemaIndex => writer.LooksGenerated(table, part)
                && added.Exists(other => other is SchemaIndex && other.ColumnNames().Intersect(part.ColumnNames()).Any()),
            _ => false,
        };

    private (string, string) Identity(TablePart part) => (part.Name, part.Signature(writer.Dialect));
}
