using System.Runtime.CompilerServices;

namespace Keelson.Infrastructure;

/// <summary>Moves values between an entity and its row. The generator writes one for each entity.</summary>
/// <typeparam name="T">The entity.</typeparam>
/// <param name="table">The entity's table.</param>
public abstract class EntityMapper<T>(TableModel table) : RowReader<T>
{
    /// <summary>The entities that were read with only some of their columns; null until there has been one.</summary>
    internal ConditionalWeakTable<object, object?>? PartlyRead;

    /// <summary>The entity's table.</summary>
    public TableModel Table { get; } = table;

    /// <summary>The table's whole definition as JSON, which only schema work needs.</summary>
    public abstract string Definition { get; }

    /// <summary>The entity's relation properties.</summary>
    public virtual ImmutableArray<Relation> Relations => [];

    /// <inheritdoc/>
    public sealed override int Width => Table.Columns.Length;

    /// <summary>The key and the unique indexes, read on first use.</summary>
    internal ImmutableArray<UniqueIndex> UniqueIndexes => field.IsDefault ? field = UniqueIndex.AllOf(Table, Definition) : field;

    /// <summary>Writes the stored value of every column, in order.</summary>
    public abstract void Bind(T entity, Span<SqlValue> values);

    /// <summary>Takes an entity's values for a write, which must not store the blanks of one that was only partly read.</summary>
    internal void BindWhole(T entity, Span<SqlValue> values)
    {
        if (PartlyRead is { } marks && marks.TryGetValue(entity!, out _))
        {
            throw new InvalidOperationException(
                $"Cannot write this {Table.Entity}: it was read by Only or Without, so the columns left out would be lost. "
                + "Read it whole, or update through a query.");
        }

        Bind(entity, values);
    }

    /// <summary>Gives the stored value of one column.</summary>
    public abstract SqlValue ValueOf(T entity, int column);

    /// <summary>Sets the property of one column.</summary>
    public abstract void Assign(T entity, int column, in SqlValue value);

    /// <inheritdoc/>
    public sealed override RowMember Describe(int member) => Table.Describe(member);
}

/// <summary>The mapper of an entity, with its columns object.</summary>
/// <typeparam name="T">The entity.</typeparam>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
/// <param name="table">The entity's table.</param>
public abstract class EntityMapper<T, TColumns>(TableModel table) : EntityMapper<T>(table)
    where TColumns : IColumns<T, TColumns>
{
    /// <summary>Makes a columns object from one expression for each column.</summary>
    public abstract TColumns CreateColumns(ImmutableArray<Expr> members);

    /// <summary>The table under its declared name, made on first use.</summary>
    internal TableMap<T, TColumns> Declared => field ??= new(this, Table.Name);
}

/// <summary>The mapper of an entity that has a key.</summary>
/// <typeparam name="T">The entity.</typeparam>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
/// <typeparam name="TKey">The key; a tuple if it is composite.</typeparam>
/// <param name="table">The entity's table.</param>
public abstract class EntityMapper<T, TColumns, TKey>(TableModel table) : EntityMapper<T, TColumns>(table)
    where TColumns : IColumns<T, TColumns>
{
    /// <summary>Writes the stored value of each of the key's columns, in order.</summary>
    public abstract void BindKey(TKey key, Span<SqlValue> values);
}
