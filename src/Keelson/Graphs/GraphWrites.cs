namespace Keelson;

/// <summary>Writes entities together with their loaded relations, in one transaction. A relation that is null is left alone.</summary>
public static class GraphWrites
{
    extension<T, TColumns, TKey>(Table<T, TColumns, TKey> table)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>
        /// Saves an entity and all that its relations hold, passes keys on to the rows that refer to them, and gives it back.
        /// </summary>
        public async Task<T> SaveGraphAsync(T entity, MissingRows missing = MissingRows.Keep, CancellationToken cancellationToken = default)
        {
            await GraphSave.RunAsync(table.Executor, Graph.Of(Untyped(table), [entity], followsOwners: true), missing, cancellationToken)
                .ConfigureAwait(false);
            return entity;
        }

        /// <summary>Saves entities and all that their relations hold, and passes keys on to the rows that refer to them.</summary>
        public Task SaveGraphAsync(
            IEnumerable<T> entities, MissingRows missing = MissingRows.Keep, CancellationToken cancellationToken = default) =>
            GraphSave.RunAsync(table.Executor, Graph.Of(Untyped(table), entities, followsOwners: true), missing, cancellationToken);

        /// <summary>Deletes an entity with its loaded children and links, and gives the number of rows.</summary>
        public Task<int> DeleteGraphAsync(T entity, CancellationToken cancellationToken = default) =>
            GraphDelete.RunAsync(table.Executor, Graph.Of(Untyped(table), [entity], followsOwners: false), cancellationToken);

        /// <summary>Deletes entities with their loaded children and links, and gives the number of rows.</summary>
        public Task<int> DeleteGraphAsync(IEnumerable<T> entities, CancellationToken cancellationToken = default) =>
            GraphDelete.RunAsync(table.Executor, Graph.Of(Untyped(table), entities, followsOwners: false), cancellationToken);
    }

    private static EntityTable<T, TColumns> Untyped<T, TColumns>(Table<T, TColumns> table)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns> => new(table.Map);
}

/// <summary>What saving a graph does with the rows that belong in a loaded list, but are not in it.</summary>
public enum MissingRows
{
    /// <summary>They stay.</summary>
    Keep,

    /// <summary>They are deleted; of a many-to-many relation, only their links are.</summary>
    Delete,
}
