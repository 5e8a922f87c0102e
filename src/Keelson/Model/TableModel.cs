namespace Keelson.Infrastructure;

/// <summary>What queries and writes need to know of an entity's table.</summary>
public sealed class TableModel
{
    private RowMember[]? _members;

    /// <summary>Describes a table.</summary>
    /// <param name="entity">The entity's C# name.</param>
    /// <param name="name">The table's name.</param>
    /// <param name="columns">The columns, in the order that the entity's mapper reads and binds them.</param>
    public TableModel(string entity, TableName name, ImmutableArray<ColumnModel> columns)
    {
        Entity = entity;
        Name = name;
        Columns = columns;
        Key = Positions(ColumnTraits.Key);
    }

    /// <summary>The entity's C# name.</summary>
    public string Entity { get; }

    /// <summary>The table's name as declared.</summary>
    public TableName Name { get; }

    /// <summary>The columns.</summary>
    public ImmutableArray<ColumnModel> Columns { get; }

    /// <summary>The positions of the key's columns.</summary>
    internal ImmutableArray<int> Key { get; }

    internal RowMember Describe(int position) =>
        (_members ??= [.. Columns.Select(column =>
            new RowMember(column.Name, $"{Entity}.{column.Property}", column.TypeName, Name.ToString()))])[position];

    /// <summary>The positions of the columns that have any of some traits.</summary>
    internal ImmutableArray<int> Positions(ColumnTraits traits)
    {
        var positions = ImmutableArray.CreateBuilder<int>();
        for (var i = 0; i < Columns.Length; i++)
        {
            if (Columns[i].Has(traits))
            {
                positions.Add(i);
            }
        }

        return positions.DrainToImmutable();
    }
}
