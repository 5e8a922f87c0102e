namespace Keelson.Infrastructure;

/// <summary>The comparison operators.</summary>
public enum ComparisonOperator
{
    /// <summary><c>==</c></summary>
    Equal,

    /// <summary><c>!=</c></summary>
    NotEqual,

    /// <summary><c>&lt;</c></summary>
    Less,

    /// <summary><c>&lt;=</c></summary>
    LessOrEqual,

    /// <summary><c>&gt;</c></summary>
    Greater,

    /// <summary><c>&gt;=</c></summary>
    GreaterOrEqual,
}

/// <summary>Compares two values.</summary>
internal sealed class ComparisonNode(ComparisonOperator op, SqlNode left, SqlNode right, bool nullsMatch = true)
    : ConditionNode(left.HasWindow || right.HasWindow)
{
    public ComparisonOperator Operator { get; } = op;

    public SqlNode Left { get; } = left;

    public SqlNode Right { get; } = right;

    /// <summary>Whether null equals null, as it does everywhere but between the keys of a join.</summary>
    public bool NullsMatch { get; } = nullsMatch;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Comparison, ((int)Operator << 1) | (NullsMatch ? 1 : 0));
        shape.Add(Left);
        shape.Add(Right);
    }
}

/// <summary>Tests for null.</summary>
internal sealed class IsNullNode(SqlNode operand) : ConditionNode(operand.HasWindow)
{
    public SqlNode Operand { get; } = operand;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.IsNull);
        shape.Add(Operand);
    }
}

/// <summary>Tests for one of a list of values that are not null. The list is one parameter, whatever its length.</summary>
internal sealed class InListNode(SqlNode operand, ValueNode list) : ConditionNode(operand.HasWindow)
{
    public SqlNode Operand { get; } = operand;

    public ValueNode List { get; } = list;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.InList);
        shape.Add(Operand);
        shape.Add(List);
    }
}
