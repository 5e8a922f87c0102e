namespace Keelson;

/// <summary>An entity's table without its types, for work that follows relations from one entity to another.</summary>
internal interface IEntityTable
{
    TableModel Model { get; }

    TableName Name { get; }

    ImmutableArray<Relation> Relations { get; }

    SqlValue ValueOf(object entity, int column);

    void Assign(object entity, int column, in SqlValue value);

    /// <summary>Whether an entity's key is yet to be generated.</summary>
    bool IsNew(object entity);

    /// <summary>Reads the rows that <see cref="LinkKey.Covering"/> finds.</summary>
    Task<IReadOnlyList<object>> ReadAsync(
        Executor executor,
        ImmutableArray<int> columns,
        IReadOnlyCollection<LinkKey> keys,
        RowLock? rowLock,
        CancellationToken cancellationToken);

    Task InsertAsync(Executor executor, IEnumerable<object> entities, CancellationToken cancellationToken);

    /// <summary>Saves entities that have their keys already.</summary>
    Task SaveAsync(Executor executor, IEnumerable<object> entities, CancellationToken cancellationToken);

    Task<int> DeleteAsync(Executor executor, IEnumerable<object> entities, CancellationToken cancellationToken);
}

/// <summary>Passes the work of an <see cref="IEntityTable"/> on to the entity's mapper and writer.</summary>
internal sealed class EntityTable<T, TColumns>(TableMap<T, TColumns> map) : IEntityTable
    where T : class, IEntity<T, TColumns>
    where TColumns : IColumns<T, TColumns>
{
    private readonly EntityMapper<T> _mapper = map.Mapper;
    private readonly ImmutableArray<int> _generated = map.Mapper.Table.Positions(ColumnTraits.Identity | ColumnTraits.GeneratedGuid);

    public TableModel Model => _mapper.Table;

    public TableName Name => map.Name;

    public ImmutableArray<Relation> Relations => _mapper.Relations;

    public static IEntityTable At(TableName name) =>
        new EntityTable<T, TColumns>(name == T.Mapper.Table.Name ? T.Mapper.Declared : new(T.Mapper, name));

    public SqlValue ValueOf(object entity, int column) => _mapper.ValueOf((T)entity, column);

    public void Assign(object entity, int column, in SqlValue value) => _mapper.Assign((T)entity, column, value);

    public bool IsNew(object entity) => _generated is [var key] && ValueOf(entity, key).IsEmpty;

    public async Task<IReadOnlyList<object>> ReadAsync(
        Executor executor,
        ImmutableArray<int> columns,
        IReadOnlyCollection<LinkKey> keys,
        RowLock? rowLock,
        CancellationToken cancellationToken)
    {
        var query = map.Plan.Node with { Where = LinkKey.Covering([.. columns.Select(i => map.Columns[i])], keys), Lock = rowLock };
        return await new Rows<T>(executor, executor.Dialect.Compile(query), map.Output.Mapping).ToListAsync(cancellationToken)
            .ConfigureAwait(false);
    }

    public Task InsertAsync(Executor executor, IEnumerable<object> entities, CancellationToken cancellationToken) =>
        map.Writer.InsertManyAsync(executor, entities.Cast<T>(), cancellationToken);

    public async Task SaveAsync(Executor executor, IEnumerable<object> entities, CancellationToken cancellationToken)
    {
        // An identity was given out by the database, so its row exists; any other key may be new.
        if (!Model.Positions(ColumnTraits.Identity).IsEmpty)
        {
            await map.Writer.UpdateManyAsync(executor, entities.Cast<T>(), cancellationToken).ConfigureAwait(false);
            return;
        }

        foreach (var entity in entities.Cast<T>())
        {
            await map.Writer.SaveAsync(executor, entity, cancellationToken).ConfigureAwait(false);
        }
    }

    public Task<int> DeleteAsync(Executor executor, IEnumerable<object> entities, CancellationToken cancellationToken) =>
        map.Writer.DeleteManyAsync(executor, entities.Cast<T>(), cancellationToken);
}
