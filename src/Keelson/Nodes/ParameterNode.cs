namespace Keelson.Infrastructure;

/// <summary>A value that is sent beside the SQL.</summary>
public abstract class ParameterNode : SqlNode
{
    private protected ParameterNode(StoreType type, bool isNullable)
        : base(type, isNullable)
    {
    }
}

/// <summary>A value that the tree holds. Only whether it is null is part of the shape.</summary>
internal sealed class ValueNode(SqlValue value) : ParameterNode(value.Type, value.IsNull)
{
    public SqlValue Value { get; } = value;

    internal override void Describe(Shape shape) => shape.Add(NodeKind.Value, this, shape.Number(this));
}

/// <summary>A place in the values that each run of a statement brings, as an entity's are brought to its insert.</summary>
internal sealed class SlotNode(int index, StoreType type, bool isNullable) : ParameterNode(type, isNullable)
{
    public int Index { get; } = index;

    internal override void Describe(Shape shape) => shape.Add(NodeKind.Slot, this, Index);
}

/// <summary>A number of Keelson's own, written into the SQL so that the planner sees it.</summary>
internal sealed class LiteralNode(int value) : SqlNode(StoreType.Int32, isNullable: false)
{
    public static LiteralNode Zero { get; } = new(0);

    public static LiteralNode One { get; } = new(1);

    public int Value { get; } = value;

    internal override void Describe(Shape shape) => shape.Add(NodeKind.Literal, this, Value);
}
