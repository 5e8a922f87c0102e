namespace Keelson;

/// <summary>
/// A query as data. Each step applies to the rows of the step before, as over a list; where SQL's clauses would apply in
/// another order, what came before becomes a subquery.
/// </summary>
/// <param name="Node">The statement so far.</param>
/// <param name="Selection">What its lambdas get.</param>
/// <param name="LatestKeys">How many of the leading sort keys belong to the latest OrderBy.</param>
internal readonly record struct Plan<TColumns>(SelectNode Node, Selection<TColumns> Selection, int LatestKeys = 0)
{
    public static Plan<TColumns> Over(Source source, Selection<TColumns> selection) => new(new(source, selection.Nodes), selection);

    public Plan<TColumns> Where(Func<TColumns, Expr<bool>> predicate)
    {
        var plan = NestedIf(Node.IsPaged || !Node.GroupBy.IsEmpty || Node.HasWindow);
        var condition = plan.Evaluate(predicate).Node;
        if (condition.HasWindow)
        {
            // SQL computes windows after it filters.
            plan = NestedIf(Node.IsReduced);
            (plan, condition) = plan.NestedWith(plan.Evaluate(predicate).Node);
        }

        return plan with { Node = plan.Node with { Where = LogicalNode.And(plan.Node.Where, condition) } };
    }

    /// <summary>Sorts stably, as LINQ does: earlier sorts go on breaking ties.</summary>
    public Plan<TColumns> OrderBy(Func<TColumns, Expr> key, bool descending, bool then)
    {
        var plan = NestedIf(Node.IsPaged || Node.Distinct);
        var ordering = plan.Evaluate(key).Sorted(descending);
        var position = then ? plan.LatestKeys : 0;

        // SQL would take a number for a column's position, and no constant changes the order.
        return ordering.Key is ParameterNode or LiteralNode or TruthNode
            ? plan with { LatestKeys = position }
            : new(plan.Node with { OrderBy = plan.Node.OrderBy.Insert(position, ordering) }, plan.Selection, position + 1);
    }

    public (Plan<TResultColumns> Plan, RowReader<TResult> Reader) Select<TResult, TResultColumns>(
        Func<TColumns, Projected<TResult, TResultColumns>> selector)
    {
        var plan = NestedIf(Node.Distinct);
        var (selection, reader) = plan.Evaluate(selector);
        if (SqlNode.AnyWindow(selection.Nodes) && (plan.Node.IsPaged || plan.Node.HasWindow))
        {
            // SQL computes windows before it takes a page, and cannot nest them.
            plan = plan.Nested();
            (selection, reader) = plan.Evaluate(selector);
        }

        return (plan.With(selection), reader);
    }

    public Plan<TResult> With<TResult>(Selection<TResult> selection) => new(Node with { Columns = selection.Nodes }, selection, LatestKeys);

    public Plan<TColumns> Skip(long count) => count <= 0 ? this : this with
    {
        Node = Node with { Offset = Count(CountOf(Node.Offset) + count), Limit = Node.Limit is null ? null : Count(CountOf(Node.Limit) - count) },
    };

    public Plan<TColumns> Take(long count) =>
        this with { Node = Node with { Limit = Count(Node.Limit is null ? count : Math.Min(count, CountOf(Node.Limit))) } };

    /// <summary>Takes the few rows that an ending needs, by a limit that the planner can see.</summary>
    public Plan<TColumns> TakeAtMost(int count) =>
        Node.Limit is null ? this with { Node = Node with { Limit = new LiteralNode(count) } } : Take(count);

    public Plan<TColumns> Distinct()
    {
        var plan = Node.IsPaged ? Nested() : this;
        var columns = plan.Node.Columns;

        // When the order is by something that is not selected, each row keeps the place where it first appears, as over a list.
        return plan.Node.OrderBy.All(ordering => columns.Contains(ordering.Key))
            ? plan with { Node = plan.Node with { Distinct = true } }
            : plan.FirstOfEach(each => each.Node.Columns, 1);
    }

    /// <summary>Keeps the first rows, in the current order, of those that share some keys.</summary>
    public Plan<TColumns> FirstOfEach(Func<Plan<TColumns>, ImmutableArray<SqlNode>> keys, int count)
    {
        var plan = NestedIf(Node.IsReduced);
        var window = new WindowClause { Partition = keys(plan), Order = plan.Node.OrderBy };
        (plan, var place) = plan.NestedWith(new CallNode(SqlFunction.RowNumber, StoreType.Int64, isNullable: false, [], window));
        return plan with { Node = plan.Node with { Where = new ComparisonNode(ComparisonOperator.LessOrEqual, place, new LiteralNode(count)) } };
    }

    /// <summary>The same rows in no order, ready to be aggregated.</summary>
    public Plan<TColumns> Unordered()
    {
        var plan = NestedIf(Node.IsReduced || Node.Lock is not null);
        return plan.Node.OrderBy.IsEmpty ? plan : new(plan.Node with { OrderBy = [] }, plan.Selection);
    }

    /// <summary>The same rows in the same order, selected from a subquery.</summary>
    public Plan<TColumns> Nested(Alias? alias = null) => Moved(Node.Nested(alias ?? new('s')));

    /// <summary>The same rows from a subquery, which also computes a value for each.</summary>
    public (Plan<TColumns> Plan, SqlNode Value) NestedWith(SqlNode value, Alias? alias = null)
    {
        var outer = Node.Nested(alias ?? new('s'), value);
        return (Moved(outer with { Columns = outer.Columns[..^1] }), outer.Columns[^1]);
    }

    /// <summary>
    /// The same rows, ready for a lambda: from a subquery if asked, and in any case under aliases that hide no outer ones.
    /// </summary>
    public Plan<TColumns> NestedIf(bool nest) => nest ? Nested() : LambdaScope.IsHiddenBy(Node) ? Apart() : this;

    /// <summary>The same rows under an alias of their own.</summary>
    public Plan<TColumns> Apart()
    {
        if (Node is not { IsPlain: true, Where: null, OrderBy.IsEmpty: true })
        {
            return Nested();
        }

        var alias = new Alias(Node.From.Alias.Letter);
        return Moved(new(Node.From with { Alias = alias }, [.. Node.Columns.Select(column => ((ColumnNode)column).Of(alias))]));
    }

    /// <summary>Calls one of the user's lambdas with the query's columns.</summary>
    public TResult Evaluate<TResult>(Func<TColumns, TResult> lambda) => LambdaScope.Run(Node, lambda, Selection.Columns);

    private static ValueNode Count(long count) => new(SqlValue.Of(Math.Max(0, count)));

    private static long CountOf(SqlNode? count) => count is ValueNode value ? value.Value.Int64 : 0;

    private Plan<TColumns> Moved(SelectNode node) => new(node, Selection.Over(node.Columns), LatestKeys);
}
