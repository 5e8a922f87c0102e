namespace Keelson.Infrastructure;

/// <summary>The rows that a call looks at beside its own.</summary>
public sealed record WindowClause
{
    internal WindowClause()
    {
    }

    internal ImmutableArray<SqlNode> Partition { get; init; } = [];

    internal ImmutableArray<Ordering> Order { get; init; } = [];

    internal WindowFrame? Frame { get; init; }

    internal void Describe(Shape shape)
    {
        shape.Add(NodeKind.Window, Frame is { } frame ? frame.ByValue ? 2 : 1 : 0);
        shape.Add(NodeKind.Window, Frame?.Preceding ?? -1);
        shape.Add(NodeKind.Window, Frame?.Following ?? -1);
        shape.Add(Partition);
        shape.Add(Order);
    }
}

/// <summary>How far a window reaches on each side, in rows or in values of its sort key; null is all the way.</summary>
internal readonly record struct WindowFrame(bool ByValue, int? Preceding, int? Following);
