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
        var name = select.Columns.OfType<ColumnNode>().FirstOrDefault()?.Origin?.Table ?? mapper.Table.Name;
        if (!Narrows(select))
        {
            throw new KeelsonException(
                ErrorCode.UnfilteredWrite,
                $"Refusing to {verb.ToLowerInvariant()} every row of {name}: the query has no condition that narrows it. "
                + $"Add one, or call {verb}AllAsync on the table.");
        }

        if (select is { From: TableSource table, IsPlain: true })
        {
            return new(table.Alias == mapper.Declared.Source.Alias ? mapper.Declared : new(mapper, table), select.Where);
        }

        if (mapper.Table.Key.IsEmpty)
        {
            throw new KeelsonException(ErrorCode.NotSupported, $"Cannot {verb.ToLowerInvariant()} a page of {name}: its rows have no key. Use Where alone.");
        }

        // UPDATE and DELETE have no portable ORDER BY or LIMIT, so the query picks the keys.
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

    private static bool Narrows(SelectNode select) => select.IsPaged
        || select.Where is not (null or TruthNode { Value: true })
        || select.Having is not null
        || select.Joins.Any(join => join is { Kind: JoinKind.Inner, On: not (null or TruthNode { Value: true }) })
        || (select.From is SubquerySource inner ? Narrows(inner.Select) : select.From is not TableSource);
}
