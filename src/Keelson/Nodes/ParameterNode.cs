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
public sealed class LiteralNode : SqlNode
{
    internal LiteralNode(long value)
        : base(value is >= int.MinValue and <= int.MaxValue ? StoreType.Int32 : StoreType.Int64, isNullable: false) => Value = value;

    /// <summary>The number.</summary>
    public long Value { get; }

    internal static LiteralNode Zero { get; } = new(0);

    internal static LiteralNode One { get; } = new(1);

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Literal, (int)(Value >> 32));
        shape.Add(NodeKind.Literal, (int)Value);
    }
}
