namespace Keelson.Infrastructure;

/// <summary>
/// The condition of a filter in which nothing was given. It is true, but unlike a <see cref="TruthNode"/> it is never folded
/// away, so an update or delete finds it wherever it is: beside other conditions, under a page, in a join or in a subquery.
/// </summary>
internal sealed class EmptyFilterNode : ConditionNode
{
    private EmptyFilterNode()
    {
    }

    public static Expr<bool> Condition { get; } = Comparing.Condition(new EmptyFilterNode());

    internal override void Describe(Shape shape)
    {
        if (shape.Root is UpdateNode or DeleteNode)
        {
            throw new InvalidRequestException(
                "Refusing to update or delete by an empty filter, which matches every row. Give it at least one condition.",
                ErrorCode.UnfilteredWrite);
        }

        shape.Add(NodeKind.Truth, 2);
    }
}
