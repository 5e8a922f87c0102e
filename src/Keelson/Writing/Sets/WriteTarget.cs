namespace Keelson;

/// <summary>The rows that a set-based write changes.</summary>
/// <param name="Map">Their table.</param>
/// <param name="Where">The condition on the table's columns, or null for all.</param>
internal readonly record struct WriteTarget<T, TColumns>(TableMap<T, TColumns> Map, SqlNode? Where)
    where TColumns : IColumns<T, TColumns>
{
    /// <summary>The rows of a query, which must narrow its table in some way.</summary>
    public static WriteTarget<T, TColumns> Of(EntityMapper<T, TColumns> mapper, Plan<TColumns> plan, string verb)
    {
        var select = plan.Node;
        var name = Narrowing.Require(mapper.Table, select, verb);
        if (select is { From: TableSource table, IsPlain: true })
        {
            return new(table.Alias == mapper.Declared.Source.Alias ? mapper.Declared : new(mapper, table), select.Where);
        }

        // UPDATE and DELETE have no portable ORDER BY or LIMIT, so the query picks the keys.
        Narrowing.RequireKey(mapper.Table, name, verb);
        var map = new TableMap<T, TColumns>(mapper, name);
        var keys = (select.Distinct ? plan.Nested() : plan).Node;
        keys = keys with { Columns = [.. mapper.Table.Key.Select(i => keys.Columns[i])] };
        return new(map, new InSelectNode([.. mapper.Table.Key.Select(i => map.Columns[i])], keys));
    }

    public DeleteNode Delete() => new(Map.Source, Where);

    public UpdateNode Update(Func<TColumns, IEnumerable<Assignment>> assignments)
    {
        ArgumentNullException.ThrowIfNull(assignments);
        var table = Map.Source;
        return new(table, Map.Plan.Evaluate(columns => Assignments.CheckUpdate(table, assignments(columns))), Where);
    }
}
