using System.Text.Json.Nodes;

namespace Keelson;

/// <summary>Adds steps up to a schema, and notices where two were written in ignorance of each other and cannot both hold.</summary>
internal sealed class SnapshotReplay(SchemaWriter writer)
{
    private readonly OrderedDictionary<string, OrderedDictionary<string, Held>> _tables = [];

    // The last migration to touch each name that a table has had, and each that a column has had, by its table's id.
    private readonly Dictionary<TableName, string> _formerTables = [];
    private readonly Dictionary<string, Dictionary<string, string>> _formerColumns = [];

    public void Apply(string migration, IEnumerable<SnapshotChange> changes)
    {
        foreach (var change in changes)
        {
            var items = _tables.TryGetValue(change.Id, out var found) ? found : _tables[change.Id] = [];
            var value = SnapshotItems.Read(change.Item, change.Now ?? change.Was!);
            var (held, table) = (items.GetValueOrDefault(change.Item), items.GetValueOrDefault(SnapshotItems.Table));
            if (change.Item != SnapshotItems.Table && table?.Migration != migration
                && (table?.Json is null || $"{table.Value}" != change.Table))
            {
                throw Clash($"table {change.Table}", table?.Migration, migration);
            }

            if (!JsonNode.DeepEquals(held?.Json, change.Was))
            {
                throw Clash(
                    Describe(change.Was is null ? value : SnapshotItems.Read(change.Item, change.Was), change.Table),
                    held?.Migration,
                    migration);
            }

            _formerColumns.TryAdd(change.Id, []);
            if (held?.Value is TableName name)
            {
                _formerTables[name] = migration;
            }
            else if (held?.Value is SchemaColumn column)
            {
                _formerColumns[change.Id][column.Name] = migration;
            }

            items[change.Item] = new(change.Now, value, migration);
        }
    }

    public ImmutableArray<SchemaTable> Finish()
    {
        var tables = _tables.Select(pair => Build(pair.Key, pair.Value)).OfType<SchemaTable>().ToList();
        RequireDistinct(_tables.Values.SelectMany(Present), held => held.Value is TableName name ? $"table {name}" : null);
        var byName = tables.ToDictionary(table => table.Name);
        foreach (var table in tables)
        {
            var items = Present(_tables[table.Id]).ToList();
            RequireDistinct(items, held => held.Value is SchemaColumn ? Describe(held.Value, $"{table.Name}") : null);
            items.ForEach(held => RequireFootings(table, held, byName));
        }

        return [.. tables];
    }

    private static IEnumerable<Held> Present(OrderedDictionary<string, Held> items) => items.Values.Where(held => held.Json is not null);

    private static SchemaTable? Build(string id, OrderedDictionary<string, Held> items)
    {
        var values = Present(items).Select(held => held.Value).ToList();
        return items[SnapshotItems.Table] switch
        {
            { Json: not null, Value: TableName name } =>
                new(name, [.. values.OfType<SchemaColumn>()], [.. values.OfType<TablePart>()]) { Id = id },
            var dropped when Present(items).FirstOrDefault() is { } left =>
                throw Clash($"table {dropped.Value}", left.Migration, dropped.Migration),
            _ => null,
        };
    }

    private static string Describe(object value, string table) => value switch
    {
        SchemaColumn column => $"column {table}.{column.Name}",
        TablePart part => $"{part.Describe()} on {table}",
        _ => $"table {value}",
    };

    private static KeelsonException Clash(string thing, string? first, string second) => new(ErrorCode.Migration, first is null
        ? $"{second} builds on {thing}, which no migration before it makes. "
            + "Restore the migration that did, or delete this one and write it again."
        : $"{first} and {second} clash over {thing}: each was written without the other. Delete the files of whichever no database has "
            + "applied, and write it again with 'keelson migrate new'.");

    private void RequireDistinct(IEnumerable<Held> items, Func<Held, string?> name)
    {
        if (items.Where(held => name(held) is not null)
            .GroupBy(held => name(held)!, writer.Names).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw Clash(twice.Key, twice.First().Migration, twice.Last().Migration);
        }
    }

    /// <summary>Refuses an item that uses a table or column which another migration renamed or dropped.</summary>
    private void RequireFootings(SchemaTable table, Held held, Dictionary<TableName, SchemaTable> tables)
    {
        foreach (var (name, migration) in _formerColumns[table.Id])
        {
            if (migration != held.Migration && !table.Columns.Any(column => Same(column.Name, name)) && Uses(held.Value, name))
            {
                throw Clash($"column {table.Name}.{name}", migration, held.Migration);
            }
        }

        if (held.Value is not SchemaForeignKey key)
        {
            return;
        }

        if (!tables.TryGetValue(key.Table, out var parent))
        {
            // One that was never here belongs to another model.
            if (_formerTables.TryGetValue(key.Table, out var migration))
            {
                throw Clash($"table {key.Table}", migration, held.Migration);
            }
        }
        else if (key.References.FirstOrDefault(name => parent.Column(name) is null) is { } missing)
        {
            throw Clash($"column {parent.Name}.{missing}", _formerColumns[parent.Id].GetValueOrDefault(missing), held.Migration);
        }
    }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private bool Uses(object value, string column) =>
        value is TablePart part ? part.Uses(column, writer.Dialect) : writer.Dialect.Mentions((value as SchemaColumn)?.Computed, column);

    /// <summary>An item and the migration that last touched it. Once it is dropped it has no JSON.</summary>
    private sealed record Held(JsonObject? Json, object Value, string Migration);
}
