namespace Keelson;

/// <summary>Finds every level of a tree with one recursive query.</summary>
internal static class TreeQuery
{
    /// <summary>Widens a condition that finds the first level to one that finds all. It ignores pages, so it may find more.</summary>
    public static SqlNode Covering(Inclusion tree, SqlNode firstLevel)
    {
        var (rows, level) = tree;
        while (level.From is SubquerySource inner)
        {
            level = inner.Select;
        }

        // Only keys and depths recur, and UNION drops those that were seen, so a cycle ends by itself.
        var (width, isBounded) = (rows.Keys.Length, tree.Depth < int.MaxValue);
        var keys = rows.Keys.AddRange(RelatedRows.Pick(rows.All.Columns, tree.Relation.Owner));
        var seed = rows.All with { Columns = isBounded ? keys.Add(LiteralNode.One) : keys, Where = rows.Untie(level.Where, firstLevel) };
        var cte = new Cte(seed);

        var above = Scan(cte);
        var on = RelatedRows.Equalities(rows.Keys, above.Columns[width..keys.Length]).Aggregate(LogicalNode.And);
        var depth = above.Columns[^1];
        SqlNode goesOn = isBounded
            ? new ComparisonNode(ComparisonOperator.Less, depth, new ValueNode(SqlValue.Of(tree.Depth)))
            : TruthNode.Of(true);
        cte.Step = (SetOperator.Union, rows.All with
        {
            Columns = isBounded ? keys.Add(CallNode.Of(SqlFunction.Add, StoreType.Int32, depth, LiteralNode.One)) : keys,
            Joins = rows.All.Joins.Add(new(JoinKind.Inner, above.From, on)),
            Where = rows.Untie(level.Where, goesOn),
        });

        var found = Scan(cte);
        return new InSelectNode(rows.Keys, found with { Columns = found.Columns[..width] });
    }

    private static SelectNode Scan(Cte cte)
    {
        var source = new CteSource(new('w'), cte);
        return new(source, Source.ColumnsOf(source.Alias, cte.Seed.Columns));
    }
}
