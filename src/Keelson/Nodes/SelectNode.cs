namespace Keelson.Infrastructure;

/// <summary>A SELECT statement or subquery.</summary>
internal sealed record SelectNode(Source From, ImmutableArray<SqlNode> Columns) : StatementNode
{
    public bool Distinct { get; init; }

    public SqlNode? Where { get; init; }

    public ImmutableArray<SqlNode> GroupBy { get; init; } = [];

    public ImmutableArray<Ordering> OrderBy { get; init; } = [];

    public SqlNode? Limit { get; init; }

    public SqlNode? Offset { get; init; }

    public bool IsPaged => Limit is not null || Offset is not null;

    /// <summary>Whether its rows are no longer those of its source, so that a filter or aggregate over them needs a subquery.</summary>
    public bool IsReduced => IsPaged || Distinct || !GroupBy.IsEmpty;

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Select, Distinct ? 1 : 0);
        From.Describe(shape);
        shape.Add(Columns);
        shape.Add(Where);
        shape.Add(GroupBy);
        shape.Add(OrderBy);
        shape.Add(Limit);
        shape.Add(Offset);
    }
}

/// <summary>Tests whether some values are a row of a subquery. None of them is null.</summary>
internal sealed class InSelectNode(ImmutableArray<SqlNode> operands, SelectNode select) : ConditionNode
{
    public ImmutableArray<SqlNode> Operands { get; } = operands;

    public SelectNode Select { get; } = select;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Subquery);
        shape.Add(Operands);
        Select.Describe(shape);
    }
}
