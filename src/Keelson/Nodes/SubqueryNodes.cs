namespace Keelson.Infrastructure;

/// <summary>The one value of a subquery.</summary>
internal sealed class SubqueryNode(SelectNode select, bool isNullable) : SqlNode(select.Columns[0].Type, isNullable)
{
    public SelectNode Select { get; } = select;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Subquery, this, 0);
        Select.Describe(shape);
    }
}

/// <summary>Tests whether a subquery has a row.</summary>
internal sealed class ExistsNode(SelectNode select) : ConditionNode
{
    public SelectNode Select { get; } = select;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Exists);
        Select.Describe(shape);
    }
}

/// <summary>Tests whether some values are a row of a subquery, which gives no nulls.</summary>
internal sealed class InSelectNode(ImmutableArray<SqlNode> operands, SelectNode select) : ConditionNode(AnyWindow(operands))
{
    public ImmutableArray<SqlNode> Operands { get; } = operands;

    public SelectNode Select { get; } = select;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.InSelect);
        shape.Add(Operands);
        Select.Describe(shape);
    }
}
