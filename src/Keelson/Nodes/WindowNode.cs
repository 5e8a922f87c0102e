namespace Keelson.Infrastructure;

/// <summary>A call over an ordered window of rows.</summary>
internal sealed class WindowNode(CallNode call, ImmutableArray<Ordering> order) : SqlNode(call.Type, call.IsNullable)
{
    public CallNode Call { get; } = call;

    public ImmutableArray<Ordering> Order { get; } = order;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Window);
        shape.Add(Call);
        shape.Add(Order);
    }
}
