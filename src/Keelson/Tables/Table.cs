using System.ComponentModel;

namespace Keelson;

/// <summary>
/// An entity's table on a database or transaction. An entity that has a key gets a <see cref="Table{T, TColumns, TKey}"/>.
/// </summary>
/// <typeparam name="T">The entity.</typeparam>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
public class Table<T, TColumns> : RowSet<T, TColumns>
    where TColumns : IColumns<T, TColumns>
{
    /// <summary>Called by generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Table(Executor executor, EntityMapper<T, TColumns> mapper)
        : this(executor, mapper.Declared)
    {
    }

    private protected Table(Executor executor, TableMap<T, TColumns> map)
        : base(executor ?? throw new ArgumentNullException(nameof(executor)), map.Plan, map.Output) => Map = map;

    internal TableMap<T, TColumns> Map { get; }

    /// <summary>The same entity in a table of another name, such as one for each month.</summary>
    public virtual Table<T, TColumns> InTable(string name) => new(Executor, Renamed(name, Map.Name.Schema));

    /// <summary>The same entity's table in another schema, such as one for each tenant.</summary>
    public virtual Table<T, TColumns> InSchema(string schema) => new(Executor, Moved(schema));

    /// <summary>The rows of a hand-written query that has all the entity's columns, to go on composing from.</summary>
    public Query<T, TColumns> FromSql(Sql sql)
    {
        var plan = Plan.Apart();
        return Next(plan with { Node = plan.Node with { From = new RawSource(plan.Node.From.Alias, sql.ToNode()) } });
    }

    /// <summary>Inserts an entity, fills in what the database generated, and gives the entity back.</summary>
    public Task<T> InsertAsync(T entity, CancellationToken cancellationToken = default) =>
        Map.Writer.InsertAsync(Executor, entity, cancellationToken);

    /// <summary>Inserts any number of entities, all or none, fills in what the database generated, and gives their count.</summary>
    public Task<int> InsertManyAsync(IEnumerable<T> entities, CancellationToken cancellationToken = default) =>
        Map.Writer.InsertManyAsync(Executor, entities, cancellationToken);

    /// <summary>Updates every row of the table, and gives their count.</summary>
    public Task<int> UpdateAllAsync(Func<TColumns, IEnumerable<Assignment>> assignments, CancellationToken cancellationToken = default) =>
        Executor.CountAsync(new WriteTarget<T, TColumns>(Map, null).Update(assignments), cancellationToken);

    /// <summary>Deletes every row of the table, and gives their count.</summary>
    public Task<int> DeleteAllAsync(CancellationToken cancellationToken = default) =>
        Executor.CountAsync(new WriteTarget<T, TColumns>(Map, null).Delete(), cancellationToken);

    private protected TableMap<T, TColumns> Renamed(string name, string? schema)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return new(Map.Mapper, new TableName(name, schema));
    }

    private protected TableMap<T, TColumns> Moved(string schema)
    {
        ArgumentException.ThrowIfNullOrEmpty(schema);
        return Renamed(Map.Name.Name, schema);
    }
}
