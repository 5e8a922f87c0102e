namespace Keelson;

/// <summary>One entity of a graph.</summary>
internal sealed class GraphNode(object entity, IEntityTable table)
{
    public object Entity { get; } = entity;

    public IEntityTable Table { get; } = table;

    /// <summary>What its foreign keys are to refer to.</summary>
    public List<Reference> References { get; } = [];

    public bool IsNew => Table.IsNew(Entity);

    public LinkKey Key => LinkKey.Of(Table, Entity, Table.Model.Key);

    public SqlValue[] Values() => [.. Enumerable.Range(0, Table.Model.Columns.Length).Select(column => Table.ValueOf(Entity, column))];

    /// <summary>Sets the properties that differ from some values.</summary>
    public void Take(SqlValue[] values)
    {
        foreach (var (column, value) in values.Index().Where(each => Table.ValueOf(Entity, each.Index) != each.Item))
        {
            Table.Assign(Entity, column, value);
        }
    }

    /// <summary>Sets its foreign keys to the keys of what it refers to.</summary>
    public void TakeKeys()
    {
        foreach (var reference in References)
        {
            reference.ForeignKey.Assign(Entity, reference.Key);
        }

        if (References.Find(reference => !reference.ForeignKey.KeyOf(Entity).Equals(reference.Key)) is { } overruled)
        {
            throw new InvalidOperationException(
                $"Cannot save this {Table.Model.Entity}: by {overruled.Relation} it belongs to one row, and by another relation "
                + "to a different one. Take it out of the list that it has left, and set its own relation to the new row or to null.");
        }
    }
}

/// <summary>That an entity's foreign key is to refer to another entity.</summary>
/// <param name="Relation">The relation that says so.</param>
/// <param name="ForeignKey">The entity's columns.</param>
/// <param name="Principal">The other entity.</param>
/// <param name="Referenced">The other entity's columns.</param>
internal sealed record Reference(Relation Relation, RelationEnd ForeignKey, GraphNode Principal, RelationEnd Referenced)
{
    public LinkKey Key => Referenced.KeyOf(Principal.Entity);
}
