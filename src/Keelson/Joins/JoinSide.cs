namespace Keelson;

/// <summary>A query in the form in which it can be one side of a join.</summary>
/// <param name="Plan">The query.</param>
/// <param name="Presence">For a side that may match nothing, an expression that is null exactly then.</param>
internal readonly record struct JoinSide<TColumns>(Plan<TColumns> Plan, Expr? Presence = null)
{
    public Selection<TColumns> Selection => Plan.Selection;

    public static JoinSide<TColumns> OnLeft(Plan<TColumns> plan, JoinKind kind)
    {
        if (!kind.HasFlag(JoinKind.Right))
        {
            return new(plan.NestedIf(plan.Node.IsReduced));
        }

        // Its filter and its order would apply to the rows that the join adds.
        plan = plan.NestedIf(false);
        var side = plan.Node is { IsPlain: true, Where: null } && Required(plan) is { } column
            ? new(plan, column)
            : Nested(plan, isOuter: true);
        return side with { Plan = new(side.Plan.Node with { OrderBy = [] }, side.Selection) };
    }

    /// <summary>Its source is all that is joined, and its filter joins the condition.</summary>
    public static JoinSide<TColumns> OnRight(Plan<TColumns> plan, SelectNode left, JoinKind kind, bool lateral = false)
    {
        var (node, isOuter) = (plan.Node, kind.HasFlag(JoinKind.Left));
        var clashes = node.SharesAliasWith(left) || LambdaScope.IsHiddenBy(node);
        if (!node.IsPlain || (node.Where is not null && (clashes || kind.HasFlag(JoinKind.Right))) || (isOuter && Required(plan) is null))
        {
            return Nested(plan, isOuter, lateral);
        }

        plan = clashes ? (plan with { Node = node with { OrderBy = [] } }).Apart() : plan;
        return new(plan, isOuter ? Required(plan) : null);
    }

    public static JoinSide<TColumns> Nested(Plan<TColumns> plan, bool isOuter, bool lateral = false)
    {
        var alias = new Alias('s') { IsLateral = lateral };
        if (!isOuter)
        {
            return new(plan.Nested(alias));
        }

        var (nested, one) = plan.NestedWith(LiteralNode.One, alias);
        return new(nested, OuterColumns.Presence((ColumnNode)one));
    }

    public Selection<TNullable> Outer<TNullable>() => OuterColumns.Of((IOuterColumns<TColumns, TNullable>)Selection.Columns!, Presence!);

    private static Expr? Required(Plan<TColumns> plan) =>
        plan.Node.Columns.FirstOrDefault(node => !node.IsNullable) is ColumnNode column ? OuterColumns.Presence(column) : null;
}
