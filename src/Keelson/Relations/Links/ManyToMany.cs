namespace Keelson;

/// <summary>
/// Changes the links of a many-to-many relation. Each call is atomic, and leaves the entities and their lists as they are.
/// </summary>
public static class ManyToMany
{
    extension<T, TColumns, TKey>(Table<T, TColumns, TKey> table)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Links an entity to others, unless it is linked to them already.</summary>
        public Task<LinkChanges> AttachAsync<TOther, TOtherColumns>(
            T entity,
            Func<TColumns, Query<TOther, TOtherColumns>> relation,
            IEnumerable<TOther> others,
            CancellationToken cancellationToken = default)
            where TOther : class => ChangeAsync(table, entity, relation, [.. others], LinkChange.Attach, cancellationToken);

        /// <summary>Removes the links from an entity to others.</summary>
        public Task<LinkChanges> DetachAsync<TOther, TOtherColumns>(
            T entity,
            Func<TColumns, Query<TOther, TOtherColumns>> relation,
            IEnumerable<TOther> others,
            CancellationToken cancellationToken = default)
            where TOther : class => ChangeAsync(table, entity, relation, [.. others], LinkChange.Detach, cancellationToken);

        /// <summary>Links an entity to exactly these others. The links that stay keep their rows.</summary>
        public Task<LinkChanges> SyncAsync<TOther, TOtherColumns>(
            T entity,
            Func<TColumns, Query<TOther, TOtherColumns>> relation,
            IEnumerable<TOther> others,
            CancellationToken cancellationToken = default)
            where TOther : class => ChangeAsync(table, entity, relation, [.. others], LinkChange.Sync, cancellationToken);
    }

    private static Task<LinkChanges> ChangeAsync<T, TColumns>(
        Table<T, TColumns> table,
        T entity,
        Func<TColumns, IRelated> relation,
        object[] others,
        LinkChange change,
        CancellationToken cancellationToken)
        where T : class
        where TColumns : IColumns<T, TColumns>
    {
        var links = new LinkWriter(RelationChoice.Whole(table.Plan.Selection, relation), table.Map.Name);
        links.Add(entity, others);
        return table.Executor.TransactAsync(ApplyAsync, cancellationToken);

        async Task<LinkChanges> ApplyAsync(DatabaseTransaction transaction)
        {
            await links.LockOwnersAsync(transaction, cancellationToken).ConfigureAwait(false);
            return await links.ApplyAsync(transaction, change, cancellationToken).ConfigureAwait(false);
        }
    }
}

/// <summary>What a change to a many-to-many relation did.</summary>
/// <param name="Attached">How many links it made.</param>
/// <param name="Detached">How many links it removed.</param>
public readonly record struct LinkChanges(int Attached, int Detached);
