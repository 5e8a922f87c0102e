namespace Keelson;

/// <summary>Reads many rows by their keys.</summary>
internal static class KeyLookup
{
    // A composite key cannot travel as one list, so these go in groups of one size, which share their SQL.
    private const int GroupSize = 64;

    public static async Task<List<T>> FindManyAsync<T, TColumns>(
        Executor executor, TableMap<T, TColumns> map, IEnumerable<RowKey> keys, CancellationToken cancellationToken)
        where TColumns : IColumns<T, TColumns>
    {
        Dictionary<RowKey, int> places = [];
        foreach (var key in keys.Where(key => !key.HasNull))
        {
            places.TryAdd(key, places.Count);
        }

        List<T> found = [];
        var positions = map.Mapper.Table.Key;
        foreach (var group in places.Keys.Chunk(positions.Length == 1 ? int.MaxValue : GroupSize))
        {
            var query = map.Plan.Node with { Where = Matching([.. positions.Select(position => map.Columns[position])], group) };
            var rows = new Rows<T>(executor, executor.Dialect.Compile(query), map.Output.Mapping);
            found.AddRange(await rows.ToListAsync(cancellationToken).ConfigureAwait(false));
        }

        var values = new SqlValue[map.Columns.Length];
        return [.. found.OrderBy(entity =>
        {
            map.Mapper.Bind(entity, values);

            // Under a collation that ignores case, a row's key may be spelled unlike the one that found it.
            return places.GetValueOrDefault(new([.. positions.Select(position => values[position])]), int.MaxValue);
        })];
    }

    private static SqlNode Matching(ColumnNode[] columns, RowKey[] keys)
    {
        if (columns is [var only])
        {
            return new InListNode(only, new(only.Origin!.Column.Codec.List([.. keys.Select(key => key.Values[0])])));
        }

        SqlNode? any = null;
        for (var i = 0; i < GroupSize; i++)
        {
            var parts = columns.Zip(keys[Math.Min(i, keys.Length - 1)].Values, SqlNode (column, value) =>
                new ComparisonNode(ComparisonOperator.Equal, column, new ValueNode(value)));
            any = LogicalNode.Or(any, parts.Aggregate(LogicalNode.And));
        }

        return any!;
    }
}
