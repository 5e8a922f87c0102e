namespace Keelson;

/// <summary>The writes of patch and insert records.</summary>
public static class RecordWrites
{
    /// <summary>Writes what is given to the row of a key, and says whether there is one. An empty patch only looks for the row.</summary>
    /// <exception cref="InvalidRequestException">A required column is given null.</exception>
    public static async Task<bool> PatchAsync<T, TColumns, TKey>(
        this Table<T, TColumns, TKey> table, TKey key, IPatch<TColumns> patch, CancellationToken cancellationToken = default)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns> =>
        await table.Where(row => HasKey(table, row, key)).PatchAsync(patch, cancellationToken).ConfigureAwait(false) > 0;

    /// <summary>Writes what is given to the rows in one statement, and gives their count. An empty patch only counts them.</summary>
    /// <exception cref="InvalidRequestException">A required column is given null.</exception>
    public static Task<int> PatchAsync<T, TColumns>(
        this Query<T, TColumns> query, IPatch<TColumns> patch, CancellationToken cancellationToken = default)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns> => patch.ToAssignments(query.Plan.Selection.Columns).Count == 0
            ? query.CountAsync(cancellationToken)
            : query.UpdateAsync(patch.ToAssignments, cancellationToken);

    /// <summary>Inserts a row of what is given, in which the other columns take their defaults, and gives it as an entity.</summary>
    /// <exception cref="InvalidRequestException">A required column is given null.</exception>
    public static Task<T> InsertAsync<T, TColumns>(
        this Table<T, TColumns> table, IInsert<TColumns> record, CancellationToken cancellationToken = default)
        where TColumns : IColumns<T, TColumns> => table.InsertAsync(record.ToAssignments, cancellationToken);

    /// <summary>The members that are given, for an update or insert that sets other columns too.</summary>
    /// <exception cref="InvalidRequestException">A required column is given null.</exception>
    public static IReadOnlyList<Assignment> ToAssignments<TColumns>(this IChanges<TColumns> record, TColumns row)
    {
        ArgumentNullException.ThrowIfNull(record);
        var changes = new ChangeList();
        record.AddTo(changes, row);
        return changes.Assignments;
    }

    private static Expr<bool> HasKey<T, TColumns, TKey>(Table<T, TColumns, TKey> table, TColumns row, TKey key)
        where TColumns : IColumns<T, TColumns> => Comparing.Condition(table.Map.Mapper.Table.Key
            .Zip(table.Bind(key), (at, value) => Comparing.Nodes(ComparisonOperator.Equal, row.Members[at].Node, new ValueNode(value)))
            .Aggregate(LogicalNode.And));
}
