namespace Keelson;

/// <summary>Builds the GROUP BY of a query.</summary>
internal static class Grouping
{
    public static Groups<TGroup> By<TColumns, TKey, TGroup>(
        RowSource<TColumns> rows, Func<TColumns, TKey> key, Func<TKey, TColumns, TGroup> group)
    {
        var plan = rows.Plan.Unordered();
        var found = plan.Evaluate(key);
        var selection = new Selection<TGroup>(group(found, plan.Selection.Columns), Keys.MembersOf(found), _ => throw new KeelsonException(
            ErrorCode.NotSupported, "Groups cannot be used in this way before they are selected. Call Select on them first."));

        // SQL would take a number for a column's position.
        var keys = selection.Nodes.Select(node => node is LiteralNode ? new ValueNode(SqlValue.Of(0)) : node);
        return new(rows.Executor, new(plan.Node with { Columns = selection.Nodes, GroupBy = [.. keys] }, selection));
    }
}
