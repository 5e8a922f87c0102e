namespace Keelson;

/// <summary>Loads relations into entities, with one query for each relation however many entities there are.</summary>
public static class Includes
{
    /// <summary>
    /// Loads a relation along with the rows. Its own steps filter, sort and limit it for each row, and include further relations.
    /// </summary>
    public static Query<T, TColumns> Include<T, TColumns>(this RowSet<T, TColumns> rows, Func<TColumns, IRelated> relation)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        var includes = Inclusion.Of(rows.Plan.Selection, relation).MergeInto(rows.Output.Includes);
        return new(rows.Executor, rows.Plan, rows.Output with { Includes = includes });
    }

    /// <summary>
    /// Follows a relation from an entity to its own kind, level after level, in one query. A cycle ends where it would close.
    /// </summary>
    /// <param name="relation">The relation, such as <c>c.Children</c> or <c>c.Parent</c>.</param>
    /// <param name="depth">How many levels to load; all of them if it is left out.</param>
    public static IRelated AsTree(this IRelated? relation, int depth = int.MaxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(depth);
        var level = Inclusion.Of(relation);
        return level.Relation.Owner.Table == level.Relation.Target.Table
            ? new Tree(level with { Depth = depth })
            : throw new ArgumentException(
                $"{level.Relation} is no tree: it does not lead back to {level.Relation.Owner.Table.Entity}.", nameof(relation));
    }

    extension<T, TColumns>(Table<T, TColumns> table)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Loads a relation into an entity that was read earlier, in place of what its property held.</summary>
        public Task LoadAsync(T entity, Func<TColumns, IRelated> relation, CancellationToken cancellationToken = default) =>
            LoadIntoAsync(table, [entity], relation, cancellationToken);

        /// <summary>Loads a relation into entities that were read earlier, in place of what their property held.</summary>
        public Task LoadAsync(IEnumerable<T> entities, Func<TColumns, IRelated> relation, CancellationToken cancellationToken = default) =>
            LoadIntoAsync(table, [.. entities], relation, cancellationToken);
    }

    private static async Task LoadIntoAsync<T, TColumns>(
        Table<T, TColumns> table, List<T> entities, Func<TColumns, IRelated> relation, CancellationToken cancellationToken)
        where T : class
        where TColumns : IColumns<T, TColumns>
    {
        var inclusion = Inclusion.Of(table.Plan.Selection, relation);
        var (owner, partlyRead) = (inclusion.Relation.Owner, table.Map.Mapper.PartlyRead);
        var usesOnlyKey = owner.Discriminator is null && owner.Positions.All(owner.Table.Key.Contains);
        foreach (var entity in entities)
        {
            ArgumentNullException.ThrowIfNull(entity);
            if (!usesOnlyKey && partlyRead is not null && partlyRead.TryGetValue(entity, out _))
            {
                throw new InvalidOperationException(
                    $"Cannot load {inclusion.Relation}: the entity was read by Only or Without, and may lack the columns that lead there. "
                    + "Read it whole, or use Include.");
            }
        }

        await (inclusion.Nested.IsEmpty ? LoadAsync(table.Executor) : Snapshot.RunAsync(table.Executor, LoadAsync, cancellationToken))
            .ConfigureAwait(false);

        async Task<bool> LoadAsync(Executor executor)
        {
            await inclusion.LoadAsync(executor, entities, cancellationToken).ConfigureAwait(false);
            return true;
        }
    }

    private sealed record Tree(Inclusion Inclusion) : IRelated;
}
