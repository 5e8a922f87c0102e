namespace Keelson.Infrastructure;

/// <summary>The columns by which one entity takes part in a relation.</summary>
public sealed class RelationEnd
{
    private readonly Func<TableName, IEntityTable> _tableAt;
    private readonly IEntityTable _declared;

    private RelationEnd(
        TableModel table, Func<TableName, IEntityTable> tableAt, string[] columns, (string Column, string Name)? polymorphic)
    {
        (Table, _tableAt, _declared) = (table, tableAt, tableAt(table.Name));
        Positions = [.. columns.Select(PositionOf)];
        if (polymorphic is var (column, name))
        {
            Discriminator = (PositionOf(column), SqlValue.Of(name));
        }

        int PositionOf(string wanted) => table.Columns.Index().First(each => each.Item.Name == wanted).Index;
    }

    internal TableModel Table { get; }

    internal ImmutableArray<int> Positions { get; }

    /// <summary>For a polymorphic foreign key, the column that tells what it refers to, and its value in this relation.</summary>
    internal (int Position, SqlValue Value)? Discriminator { get; }

    /// <summary>Names an entity's columns.</summary>
    /// <param name="columns">The columns that equal those of the other end.</param>
    /// <param name="polymorphic">For a polymorphic key, the column that tells what it refers to, and the other entity's name.</param>
    public static RelationEnd Of<T, TColumns>(string[] columns, (string Column, string Name)? polymorphic = null)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns> => new(T.Mapper.Table, EntityTable<T, TColumns>.At, columns, polymorphic);

    internal IEntityTable TableAt(TableName name) => name == Table.Name ? _declared : _tableAt(name);

    internal bool Uses(int position) => Positions.Contains(position) || Discriminator?.Position == position;

    /// <summary>An entity's values in these columns.</summary>
    internal LinkKey KeyOf(object entity) => Discriminator is var (position, value) && _declared.ValueOf(entity, position) != value
        ? default
        : LinkKey.Of(_declared, entity, Positions);

    /// <summary>Makes an entity's foreign key refer to a key.</summary>
    internal void Assign(object entity, LinkKey key)
    {
        for (var i = 0; i < Positions.Length; i++)
        {
            _declared.Assign(entity, Positions[i], key[i]);
        }

        if (Discriminator is var (position, value))
        {
            _declared.Assign(entity, position, value);
        }
    }
}

/// <summary>The entity whose rows link the two sides of a many-to-many relation.</summary>
/// <param name="toOwner">Its foreign key to the relation's owner.</param>
/// <param name="toTarget">Its foreign key to the relation's target.</param>
/// <param name="create">Makes an entity, or is null if that takes more than the two keys.</param>
public sealed class Pivot(RelationEnd toOwner, RelationEnd toTarget, Func<object>? create)
{
    internal TableModel Table => ToOwner.Table;

    internal RelationEnd ToOwner { get; } = toOwner;

    internal RelationEnd ToTarget { get; } = toTarget;

    internal Func<object>? Create { get; } = create;
}
