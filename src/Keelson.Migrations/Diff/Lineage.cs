namespace Keelson;

/// <summary>Decides which of a model's tables and columns are ones that an earlier schema has, and gives them the ids of those.</summary>
internal static class Lineage
{
    public static ImmutableArray<SchemaTable> Trace(ImmutableArray<SchemaTable> old, ImmutableArray<SchemaTable> model, SchemaWriter writer)
    {
        var tables = old.ToDictionary(table => table.Id);
        var ids = Match(
            [.. old.Select(table => (table.Name.ToString(), table.Id))],
            [.. model.Select(table => (table.Name.ToString(), FormerNames(table)))],
            writer.Names);
        return [.. model.Zip(ids, (table, id) => Trace(tables.GetValueOrDefault(id)?.Columns ?? [], table with { Id = id }, writer))];
    }

    /// <summary>Takes a model's table to be an earlier one, whatever their names.</summary>
    public static SchemaTable Follow(SchemaTable old, SchemaTable table, SchemaWriter writer) =>
        Trace(old.Columns, table with { Id = old.Id }, writer);

    private static SchemaTable Trace(ImmutableArray<SchemaColumn> old, SchemaTable table, SchemaWriter writer)
    {
        var ids = Match(
            [.. old.Select(column => (column.Name, column.Id))],
            [.. table.Columns.Select(column => (column.Name, column.RenamedFrom is { } former ? [former] : Array.Empty<string>()))],
            writer.Names);
        return table with { Columns = [.. table.Columns.Zip(ids, (column, id) => column with { Id = id })] };
    }

    // The former name is looked for in the table's own schema, and then as it is written: "schema.table", or a table of no schema.
    private static string[] FormerNames(SchemaTable table) =>
        table.RenamedFrom is { } former ? [(table.Name with { Name = former }).ToString(), former] : [];

    private static string[] Match(List<(string Name, string Id)> old, List<(string Name, string[] Former)> items, StringComparer names)
    {
        var free = old.ToDictionary(item => item.Name, item => item.Id, names);
        var ids = new string?[items.Count];

        // An attribute counts only while its own name is not there, so one left in place does nothing. Each rename may free a name.
        for (var progress = true; progress;)
        {
            progress = false;
            foreach (var (at, (name, former)) in items.Index())
            {
                if (ids[at] is null && !free.ContainsKey(name) && Array.Find(former, free.ContainsKey) is { } found)
                {
                    progress = free.Remove(found, out ids[at]);
                }
            }
        }

        RefuseSwaps([.. items.Where((item, at) => ids[at] is null && item.Former is not [] && free.ContainsKey(item.Name))], names);
        var taken = old.Select(item => item.Id).ToHashSet();
        return [.. items.Select((item, at) => ids[at] ?? free.GetValueOrDefault(item.Name) ?? NewId(item.Name, taken))];
    }

    private static void RefuseSwaps(List<(string Name, string[] Former)> unmoved, StringComparer names)
    {
        foreach (var (name, former) in unmoved)
        {
            var partner = unmoved.Find(other => names.Equals(other.Name, former[0]) && names.Equals(other.Former[0], name)).Name;
            if (partner is not null && partner != name)
            {
                throw new KeelsonException(
                    ErrorCode.Schema,
                    $"{name} and {partner} are each renamed from the other, so nothing tells whether that is done. "
                    + "Swap them in two steps, by a third name.");
            }
        }
    }

    // From the name, so that two branches that add the same thing give it the same id and are seen to clash.
    private static string NewId(string name, HashSet<string> taken)
    {
        var id = GeneratedNames.Hash(name);
        return taken.Add(id) ? id : NewId(id, taken);
    }
}
