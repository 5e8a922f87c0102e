namespace Keelson;

/// <summary>
/// A query as data. Each step applies to the rows of the step before, as over a list; where SQL's clauses would apply in
/// another order, what came before becomes a subquery.
/// </summary>
/// <param name="Node">The statement so far.</param>
/// <param name="Selection">What it selects.</param>
/// <param name="LatestKeys">How many of the leading sort keys belong to the latest OrderBy.</param>
internal readonly record struct Plan<T, TColumns>(SelectNode Node, Selection<T, TColumns> Selection, int LatestKeys = 0)
{
    public Plan<T, TColumns> Where(Func<TColumns, Expr<bool>> predicate)
    {
        var plan = Unpaged();
        return plan with { Node = plan.Node with { Where = LogicalNode.And(plan.Node.Where, plan.Evaluate(predicate).Node) } };
    }

    /// <summary>Sorts stably, as LINQ does: earlier sorts go on breaking ties.</summary>
    public Plan<T, TColumns> OrderBy(Func<TColumns, Expr> key, bool descending, bool then)
    {
        var plan = Node.IsPaged || Node.Distinct ? Nested() : this;
        var node = plan.Evaluate(key).Rank;
        var position = then ? plan.LatestKeys : 0;

        // SQL would take a number for a column's position, and no constant changes the order.
        return node is ParameterNode or LiteralNode or TruthNode
            ? plan with { LatestKeys = position }
            : new(plan.Node with { OrderBy = plan.Node.OrderBy.Insert(position, new(node, descending, !descending)) }, plan.Selection, position + 1);
    }

    public Plan<TResult, TResultColumns> Select<TResult, TResultColumns>(Func<TColumns, Selection<TResult, TResultColumns>> selector)
    {
        var plan = Node.Distinct ? Nested() : this;
        var selection = plan.Evaluate(selector);
        return new(plan.Node with { Columns = selection.Nodes }, selection, plan.LatestKeys);
    }

    public Plan<T, TColumns> Skip(int count) => count <= 0 ? this : this with
    {
        Node = Node with { Offset = Count(CountOf(Node.Offset) + count), Limit = Node.Limit is null ? null : Count(CountOf(Node.Limit) - count) },
    };

    public Plan<T, TColumns> Take(int count) =>
        this with { Node = Node with { Limit = Count(Node.Limit is null ? count : Math.Min(count, CountOf(Node.Limit))) } };

    /// <summary>Takes the few rows that an ending needs, by a limit that the planner can see.</summary>
    public Plan<T, TColumns> TakeAtMost(int count) =>
        Node.Limit is null ? this with { Node = Node with { Limit = new LiteralNode(count) } } : Take(count);

    public Plan<T, TColumns> Distinct()
    {
        var plan = Unpaged();
        var (columns, order) = (plan.Node.Columns, plan.Node.OrderBy);
        if (order.All(ordering => columns.Contains(ordering.Key)))
        {
            return plan with { Node = plan.Node with { Distinct = true } };
        }

        // The order is by something that is not selected. As over a list, each row keeps the place where it first appears.
        var place = new WindowNode(CallNode.Of(SqlFunction.RowNumber, StoreType.Int64), order);
        var numbered = (plan with { Node = plan.Node with { OrderBy = [new(place, false, true)] } }).Nested();
        var first = CallNode.Of(SqlFunction.Min, StoreType.Int64, numbered.Node.OrderBy[0].Key);
        return (numbered with { Node = numbered.Node with { GroupBy = numbered.Node.Columns, OrderBy = [new(first, false, true)] } }).Nested();
    }

    /// <summary>The same rows in no order, ready to be aggregated.</summary>
    public Plan<T, TColumns> Unordered()
    {
        var plan = Node.IsReduced ? Nested() : this;
        return plan.Node.OrderBy.IsEmpty ? plan : new(plan.Node with { OrderBy = [] }, plan.Selection);
    }

    /// <summary>The same rows in the same order, selected from a subquery.</summary>
    public Plan<T, TColumns> Nested()
    {
        var alias = new Alias('s');
        var inner = Node.Columns;
        foreach (var ordering in Node.OrderBy)
        {
            inner = inner.Contains(ordering.Key) ? inner : inner.Add(ordering.Key);
        }

        var outer = inner.Select(SqlNode (node, i) =>
            new ColumnNode(alias, SubquerySource.ColumnName(i), node.Type, node.IsNullable, (node as ColumnNode)?.Origin)).ToArray();
        var selection = Selection.Over(outer);
        var source = new SubquerySource(alias, Node with { Columns = inner, OrderBy = Node.IsPaged ? Node.OrderBy : [] });
        var order = Node.OrderBy.Select(ordering => ordering with { Key = outer[inner.IndexOf(ordering.Key)] });
        return new(new(source, selection.Nodes) { OrderBy = [.. order] }, selection, LatestKeys);
    }

    /// <summary>Calls one of the user's lambdas with the query's columns.</summary>
    public TResult Evaluate<TResult>(Func<TColumns, TResult> lambda)
    {
        ArgumentNullException.ThrowIfNull(lambda);
        return lambda(Selection.Columns) ?? throw new ArgumentException("A query's lambda returned null, where an expression is needed.");
    }

    private static ValueNode Count(long count) => new(SqlValue.Of(Math.Max(0, count)));

    private static long CountOf(SqlNode? count) => count is ValueNode value ? value.Value.Int64 : 0;

    private Plan<T, TColumns> Unpaged() => Node.IsPaged ? Nested() : this;
}
