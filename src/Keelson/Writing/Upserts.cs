namespace Keelson;

/// <summary>
/// Inserts that allow for the row being there already, atomically. An upsert leaves each entity with the key and the other
/// values of its row. Several entities are written all or none, as if one after another.
/// </summary>
public static class Upserts
{
    extension<T, TColumns, TKey>(Table<T, TColumns, TKey> table)
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Inserts an entity or updates the row that has its key, and gives the entity back.</summary>
        public Task<T> UpsertAsync(T entity, CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertAsync(table.Executor, entity, table.Map.Upserts.OnKey(), cancellationToken);

        /// <summary>Inserts entities or updates the rows that have their keys, and gives their count.</summary>
        public Task<int> UpsertManyAsync(IEnumerable<T> entities, CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertManyAsync(table.Executor, entities, table.Map.Upserts.OnKey(), cancellationToken);
    }

    extension<T, TColumns>(Table<T, TColumns> table)
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Inserts an entity or updates the row that has its values in a unique index, and gives the entity back.</summary>
        public Task<T> UpsertAsync(T entity, Func<TColumns, UniqueColumns> on, CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertAsync(table.Executor, entity, table.Map.Upserts.On(on), cancellationToken);

        /// <summary>Inserts an entity or updates only some columns of its row, and gives the entity back.</summary>
        public Task<T> UpsertAsync(
            T entity,
            Func<TColumns, UniqueColumns> on,
            Func<TColumns, IEnumerable<Expr>> update,
            CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertAsync(table.Executor, entity, table.Map.Upserts.On(on, update), cancellationToken);

        /// <summary>Inserts an entity or updates its row from the existing and the proposed values, and gives the entity back.</summary>
        public Task<T> UpsertAsync(
            T entity,
            Func<TColumns, UniqueColumns> on,
            Func<TColumns, TColumns, IEnumerable<Assignment>> update,
            CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertAsync(table.Executor, entity, table.Map.Upserts.On(on, update), cancellationToken);

        /// <summary>Inserts entities or updates the rows that have their values in a unique index, and gives their count.</summary>
        public Task<int> UpsertManyAsync(
            IEnumerable<T> entities, Func<TColumns, UniqueColumns> on, CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertManyAsync(table.Executor, entities, table.Map.Upserts.On(on), cancellationToken);

        /// <summary>Inserts entities or updates only some columns of their rows, and gives their count.</summary>
        public Task<int> UpsertManyAsync(
            IEnumerable<T> entities,
            Func<TColumns, UniqueColumns> on,
            Func<TColumns, IEnumerable<Expr>> update,
            CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertManyAsync(table.Executor, entities, table.Map.Upserts.On(on, update), cancellationToken);

        /// <summary>Inserts entities or updates their rows from the existing and the proposed values, and gives their count.</summary>
        public Task<int> UpsertManyAsync(
            IEnumerable<T> entities,
            Func<TColumns, UniqueColumns> on,
            Func<TColumns, TColumns, IEnumerable<Assignment>> update,
            CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertManyAsync(table.Executor, entities, table.Map.Upserts.On(on, update), cancellationToken);

        /// <summary>Inserts an entity unless a unique index has its values, and says whether it did.</summary>
        public Task<bool> InsertIfAbsentAsync(T entity, Func<TColumns, UniqueColumns> on, CancellationToken cancellationToken = default) =>
            table.Map.Writer.TryInsertAsync(table.Executor, entity, table.Map.Upserts.Skipping(on), cancellationToken).AsTask();

        /// <summary>Inserts the entities whose values a unique index does not have, and gives their count.</summary>
        public Task<int> InsertManyIfAbsentAsync(
            IEnumerable<T> entities, Func<TColumns, UniqueColumns> on, CancellationToken cancellationToken = default) =>
            table.Map.Writer.InsertManyAsync(table.Executor, entities, table.Map.Upserts.Skipping(on), cancellationToken);

        /// <summary>Gives the row that has an entity's values in a unique index, inserting the entity if there is none.</summary>
        public Task<T> GetOrCreateAsync(T entity, Func<TColumns, UniqueColumns> on, CancellationToken cancellationToken = default) =>
            table.Map.Writer.GetOrCreateAsync(table.Executor, entity, table.Map.Upserts.IndexOf(on), cancellationToken);
    }
}
