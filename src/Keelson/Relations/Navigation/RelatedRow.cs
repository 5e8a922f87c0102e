namespace Keelson;

/// <summary>What an alias stands for when no source defines it: the one row that a relation leads to from another.</summary>
/// <param name="rows">The relation's use.</param>
/// <param name="owner">The columns of the row that it leads from.</param>
internal sealed class RelatedRow(RelatedRows rows, ImmutableArray<Expr> owner)
{
    public Alias Owner => rows.Owner;

    /// <summary>The subquery of the row. Where the schema allows several, it is the one with the least key.</summary>
    public SelectNode Select { get; } =
        rows.Relation.IsUnique ? rows.All : rows.All with { OrderBy = rows.ByKey(rows.All), Limit = LiteralNode.One };

    /// <summary>The alias that the chain of relations starts from, or null if joining the chain could repeat that alias's rows.</summary>
    public Alias? JoinsTo => !rows.Relation.IsUnique ? null : Owner.Related is { } earlier ? earlier.JoinsTo : Owner;

    /// <summary>The relation as something to load.</summary>
    public Inclusion Inclusion => rows.Relation.TargetsOf(owner).Inclusion!;

    public void Describe(Shape shape)
    {
        shape.Add(NodeKind.Related);
        Select.From.Describe(shape);
        shape.Add(Select.Where);
        shape.Add(Select.OrderBy);
        shape.Add(Select.Limit);
    }
}
