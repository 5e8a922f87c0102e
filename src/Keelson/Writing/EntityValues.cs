namespace Keelson;

/// <summary>The two ends of every write of an entity: taking its values before, and giving it the database's afterwards.</summary>
internal sealed class EntityValues<T>(EntityMapper<T> mapper)
{
    private readonly int _identity = mapper.Table.Positions(ColumnTraits.Identity) is [var position] ? position : -1;
    private readonly int _generatedGuid = mapper.Table.Positions(ColumnTraits.GeneratedGuid) is [var position] ? position : -1;

    public int Width { get; } = mapper.Width;

    public bool HasIdentity => _identity >= 0;

    public static T[] ListOf(IEnumerable<T> entities)
    {
        ArgumentNullException.ThrowIfNull(entities);
        var all = entities.ToArray();
        return Array.FindIndex(all, entity => entity is null) is >= 0 and var position ? throw NullAt(position, nameof(entities)) : all;
    }

    public static ArgumentException NullAt(long position, string parameter) =>
        new($"The entity at position {position} is null.", parameter);

    /// <summary>Takes the values of an entity that is to be stored.</summary>
    public void Take(T entity, Span<SqlValue> row) => mapper.BindWhole(entity, row);

    public SqlValue[] Take(T entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        var row = new SqlValue[Width];
        Take(entity, row);
        return row;
    }

    public SqlValue[] Take(T[] entities)
    {
        var values = new SqlValue[checked(entities.Length * Width)];
        for (var i = 0; i < entities.Length; i++)
        {
            Take(entities[i], values.AsSpan(i * Width, Width));
        }

        return values;
    }

    /// <summary>Takes the values of entities that are only to be found, and so may be partly read.</summary>
    public SqlValue[] Identify(params ReadOnlySpan<T> entities)
    {
        var values = new SqlValue[checked(entities.Length * Width)];
        for (var i = 0; i < entities.Length; i++)
        {
            mapper.Bind(entities[i], values.AsSpan(i * Width, Width));
        }

        return values;
    }

    /// <summary>Whether an entity's key is still to be generated.</summary>
    public bool IsNew(ReadOnlySpan<SqlValue> row) => Math.Max(_identity, _generatedGuid) is >= 0 and var key && row[key].IsEmpty;

    /// <summary>Generates the Guid keys of rows that are to be inserted, and gives the greatest identity that any of them brings.</summary>
    public long? PrepareKeys(Span<SqlValue> values)
    {
        long? greatest = null;
        for (; !values.IsEmpty; values = values[Width..])
        {
            if (_generatedGuid >= 0 && values[_generatedGuid].IsEmpty)
            {
                values[_generatedGuid] = SqlValue.Of(Guid.CreateVersion7());
            }

            if (HasIdentity && values[_identity] is { IsEmpty: false, Int64: var given } && !(given < greatest))
            {
                greatest = given;
            }
        }

        return greatest;
    }

    /// <summary>Gives an entity whose write has succeeded its generated key, and what was read back.</summary>
    public void Fill(T entity, EntityWrite write, ReadOnlySpan<SqlValue> row)
    {
        if (_generatedGuid >= 0)
        {
            mapper.Assign(entity, _generatedGuid, row[_generatedGuid]);
        }

        foreach (var position in write.Returned)
        {
            try
            {
                mapper.Assign(entity, position, row[position]);
            }
            catch (Exception e) when (ReadFailure.IsOne(e))
            {
                throw ReadFailure.Create(mapper.Describe(position), mapper.Table.Columns[position].Name, row[position].Type.ToString(), e);
            }
        }
    }
}
