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
        OrderedDictionary<ColumnNode, SqlNode> values = [];
        foreach (var (column, value) in Map.Plan.Evaluate(columns => assignments(columns).Select(set => (set.Column, set.Value)).ToList()))
        {
            if (column.Alias != Map.Source.Alias || column.Origin?.Column is not { } model || model.Has(ColumnTraits.Computed))
            {
                throw new ArgumentException($"Cannot set {column.Name}: it is not a column of {Map.Name} that can be written.", nameof(assignments));
            }

            if (!values.TryAdd(column, Fit.Guard(Map.Name, model, value)))
            {
                throw new ArgumentException($"The update sets {Map.Name}.{column.Name} twice.", nameof(assignments));
            }
        }

        return values.Count > 0
            ? new(Map.Source, [.. values.Keys], [.. values.Values], Where)
            : throw new ArgumentException("The update sets no column.", nameof(assignments));
    }

    private static bool Narrows(SelectNode select) => select.IsPaged
        || select.Where is not (null or TruthNode { Value: true })
        || select.Having is not null
        || select.Joins.Any(join => join is { Kind: JoinKind.Inner, On: not (null or TruthNode { Value: true }) })
        || (select.From is SubquerySource inner ? Narrows(inner.Select) : select.From is not TableSource);
}
