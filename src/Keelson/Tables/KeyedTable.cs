using System.ComponentModel;

namespace Keelson;

/// <summary>The table of an entity that has a key, on a database or transaction.</summary>
/// <typeparam name="T">The entity.</typeparam>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
/// <typeparam name="TKey">The key; a tuple if it is composite.</typeparam>
public sealed class Table<T, TColumns, TKey> : Table<T, TColumns>
    where TColumns : IColumns<T, TColumns>
{
    /// <summary>Called by generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Table(Executor executor, EntityMapper<T, TColumns, TKey> mapper)
        : base(executor, mapper)
    {
    }

    private Table(Executor executor, TableMap<T, TColumns> map)
        : base(executor, map)
    {
    }

    /// <inheritdoc/>
    public override Table<T, TColumns, TKey> InTable(string name) => new(Executor, Renamed(name, Map.Name.Schema));

    /// <inheritdoc/>
    public override Table<T, TColumns, TKey> InSchema(string schema) => new(Executor, Moved(schema));

    /// <summary>Reads the row that has a key, or gives null.</summary>
    public Task<T?> FindAsync(TKey key, CancellationToken cancellationToken = default) =>
        new Rows<T>(Executor, new(Map.Statements.Find.For(Executor.Dialect), Bind(key)), Output.Mapping)
            .OneAsync(Expect.FirstOrDefault, cancellationToken);

    /// <summary>Reads the rows that have any number of keys, each once and in the order asked. A key with no row is passed over.</summary>
    public Task<List<T>> FindManyAsync(IEnumerable<TKey> keys, CancellationToken cancellationToken = default) =>
        KeyLookup.FindManyAsync(Executor, Map, keys.Select(key => new RowKey(Bind(key))), cancellationToken);

    /// <summary>Writes an entity to its row.</summary>
    /// <exception cref="ConcurrencyException">The row is gone, or fails a concurrency check.</exception>
    public Task UpdateAsync(T entity, CancellationToken cancellationToken = default) =>
        Map.Writer.UpdateAsync(Executor, entity, cancellationToken);

    /// <summary>Writes any number of entities to their rows, all or none, and gives their count.</summary>
    /// <exception cref="ConcurrencyException">A row is gone, or fails a concurrency check.</exception>
    public Task<int> UpdateManyAsync(IEnumerable<T> entities, CancellationToken cancellationToken = default) =>
        Map.Writer.UpdateManyAsync(Executor, entities, cancellationToken);

    /// <summary>Inserts an entity if it is new and updates it if not, and gives it back.</summary>
    public Task<T> SaveAsync(T entity, CancellationToken cancellationToken = default) =>
        Map.Writer.SaveAsync(Executor, entity, cancellationToken);

    /// <summary>Deletes an entity's row, and says whether there was one.</summary>
    /// <exception cref="ConcurrencyException">The entity has a concurrency check, and no row passes it.</exception>
    public Task<bool> DeleteAsync(T entity, CancellationToken cancellationToken = default) =>
        Map.Writer.DeleteAsync(Executor, entity, cancellationToken);

    /// <summary>Deletes the row that has a key, and says whether there was one.</summary>
    public Task<bool> DeleteAsync(TKey key, CancellationToken cancellationToken = default) =>
        Map.Writer.DeleteByKeyAsync(Executor, Bind(key), cancellationToken);

    /// <summary>Deletes the rows of any number of entities, all or none, and says how many there were.</summary>
    /// <exception cref="ConcurrencyException">The entity has a concurrency check, and for one of them no row passes it.</exception>
    public Task<int> DeleteManyAsync(IEnumerable<T> entities, CancellationToken cancellationToken = default) =>
        Map.Writer.DeleteManyAsync(Executor, entities, cancellationToken);

    /// <summary>Deletes the rows that have any number of keys, all or none, and says how many there were.</summary>
    public Task<int> DeleteManyAsync(IEnumerable<TKey> keys, CancellationToken cancellationToken = default) =>
        Map.Writer.DeleteManyByKeyAsync(Executor, keys.Select(Bind), cancellationToken);

    internal SqlValue[] Bind(TKey key)
    {
        var values = new SqlValue[Map.Mapper.Table.Key.Length];
        ((EntityMapper<T, TColumns, TKey>)Map.Mapper).BindKey(key, values);
        return values;
    }
}
