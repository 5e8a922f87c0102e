namespace Keelson;

/// <summary>Builds joins, whatever the number of tables on the left.</summary>
internal static class Joining
{
    /// <summary>Joins two queries, neither of which keeps rows that match nothing; with no condition, every row matches.</summary>
    public static Plan<(TLeft, TRight)> Inner<TLeft, TRight>(
        RowSource<TLeft> left, RowSource<TRight> right, Func<(TLeft, TRight), Expr<bool>>? on) =>
        Start(JoinKind.Inner, left, right, on).Plan;

    public static Plan<(TLeft, TNullable)> Left<TLeft, TRight, TNullable>(
        RowSource<TLeft> left, IRowSource<IOuterColumns<TRight, TNullable>> right, Func<(TLeft, TRight), Expr<bool>> on)
    {
        var join = Start(JoinKind.Left, left, (RowSource<TRight>)right, on);
        return join.Plan.With(join.Left.Beside(join.Right.Outer<TNullable>()));
    }

    /// <param name="left">The left side.</param>
    /// <param name="right">The right side.</param>
    /// <param name="on">The condition.</param>
    /// <param name="outer">Makes each table of the left side nullable.</param>
    public static Plan<(TNullable, TRight)> Right<TLeft, TRight, TNullable>(
        RowSource<TLeft> left, RowSource<TRight> right, Func<(TLeft, TRight), Expr<bool>> on, Func<TLeft, Expr, Selection<TNullable>> outer)
    {
        var join = Start(JoinKind.Right, left, right, on);
        return join.Plan.With(outer(join.Left.Columns, join.LeftPresence!).Beside(join.Right.Selection));
    }

    public static Plan<(TLeftNullable, TNullable)> Full<TLeft, TRight, TLeftNullable, TNullable>(
        RowSource<TLeft> left,
        IRowSource<IOuterColumns<TRight, TNullable>> right,
        Func<(TLeft, TRight), Expr<bool>> on,
        Func<TLeft, Expr, Selection<TLeftNullable>> outer)
    {
        var join = Start(JoinKind.Full, left, (RowSource<TRight>)right, on);
        return join.Plan.With(outer(join.Left.Columns, join.LeftPresence!).Beside(join.Right.Outer<TNullable>()));
    }

    /// <summary>Joins each row with the rows of a query that is made from it.</summary>
    public static Plan<(TLeft, TRight)> Lateral<TLeft, TRight>(RowSource<TLeft> left, Func<TLeft, RowSource<TRight>> right) =>
        StartLateral(JoinKind.Inner, left, right).Plan;

    public static Plan<(TLeft, TNullable)> LeftLateral<TLeft, TRight, TNullable>(
        RowSource<TLeft> left, Func<TLeft, IRowSource<IOuterColumns<TRight, TNullable>>> right)
    {
        var join = StartLateral(JoinKind.Left, left, columns => (RowSource<TRight>)right(columns));
        return join.Plan.With(join.Left.Beside(join.Right.Outer<TNullable>()));
    }

    private static Started<TLeft, TRight> Start<TLeft, TRight>(
        JoinKind kind, RowSource<TLeft> leftRows, RowSource<TRight> rightRows, Func<(TLeft, TRight), Expr<bool>>? on)
    {
        leftRows.Executor.RequireSameDatabase(rightRows.Executor);
        var left = JoinSide<TLeft>.OnLeft(leftRows.Plan, kind);
        var right = JoinSide<TRight>.OnRight(rightRows.Plan, left.Plan.Node, kind);
        var condition = Condition();
        if (kind == JoinKind.Full && !MatchesColumns(condition!, right.Plan.Node.From.Alias))
        {
            // Some engines run a full join only by hashing an equality of both sides. A constant of each is one that always holds.
            left = JoinSide<TLeft>.Nested(leftRows.Plan.Unordered(), isOuter: true);
            right = JoinSide<TRight>.Nested(rightRows.Plan, isOuter: true);
            condition = LogicalNode.And(
                ByKeys(Comparing.Nodes(ComparisonOperator.Equal, left.Presence!.Node, right.Presence!.Node)), Condition()!);
        }

        return Combine(kind, left, right, condition);

        SqlNode? Condition() => on is null
            ? right.Plan.Node.Where
            : LogicalNode.And(right.Plan.Node.Where, ByKeys(Combine(kind, left, right, null).Plan.Evaluate(on).Node));
    }

    private static bool MatchesColumns(SqlNode condition, Alias right) => condition is LogicalNode { IsAnd: true } all
        ? all.Operands().Exists(part => MatchesColumns(part, right))
        : condition is ComparisonNode { Operator: ComparisonOperator.Equal, Left: ColumnNode a, Right: ColumnNode b }
            && (a.Alias == right) != (b.Alias == right);

    private static Started<TLeft, TRight> StartLateral<TLeft, TRight>(
        JoinKind kind, RowSource<TLeft> leftRows, Func<TLeft, RowSource<TRight>> right)
    {
        var left = JoinSide<TLeft>.OnLeft(leftRows.Plan, kind);
        var rightRows = left.Plan.Evaluate(right);
        leftRows.Executor.RequireSameDatabase(rightRows.Executor);

        // Rows that are only filtered by the left side need no subquery.
        var side = rightRows.Plan.Node is { IsPlain: true, From: TableSource or CteSource }
            ? JoinSide<TRight>.OnRight(rightRows.Plan, left.Plan.Node, kind, lateral: true)
            : JoinSide<TRight>.Nested(rightRows.Plan, kind == JoinKind.Left, lateral: true);
        return Combine(kind, left, side, side.Plan.Node.Where);
    }

    private static Started<TLeft, TRight> Combine<TLeft, TRight>(JoinKind kind, JoinSide<TLeft> left, JoinSide<TRight> right, SqlNode? on)
    {
        var node = left.Plan.Node with { Joins = left.Plan.Node.Joins.Add(new(kind, right.Plan.Node.From, on)) };
        return new((left.Plan with { Node = node }).With(left.Selection.Beside(right.Selection)), left.Selection, left.Presence, right);
    }

    /// <summary>As in LINQ, a join's keys match nothing when they are null.</summary>
    private static SqlNode ByKeys(SqlNode condition) => condition switch
    {
        ComparisonNode { Operator: ComparisonOperator.Equal } keys =>
            new ComparisonNode(keys.Operator, keys.Left, keys.Right, nullsMatch: false),
        LogicalNode run => run.Operands().Select(ByKeys).Aggregate<SqlNode>(run.IsAnd ? LogicalNode.And : LogicalNode.Or),
        _ => condition,
    };

    private readonly record struct Started<TLeft, TRight>(
        Plan<(TLeft, TRight)> Plan, Selection<TLeft> Left, Expr? LeftPresence, JoinSide<TRight> Right);
}
