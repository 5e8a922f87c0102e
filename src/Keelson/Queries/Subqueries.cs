namespace Keelson;

/// <summary>
/// A query inside another's lambda, whose columns it may use. Each is the ending of the same name, less its <c>Async</c>.
/// </summary>
public static class Subqueries
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>Whether a condition holds for some row.</summary>
        public Expr<bool> Any(Func<TColumns, Expr<bool>> predicate) => rows.Where(predicate).Any();

        /// <summary>Whether a condition holds for every row, as it does when there are none.</summary>
        public Expr<bool> All(Func<TColumns, Expr<bool>> predicate) => !rows.Any(columns => !predicate(columns));

        /// <summary>The number of rows for which a condition holds.</summary>
        public Expr<int> Count(Func<TColumns, Expr<bool>> predicate) => rows.Where(predicate).Count();
    }

    /// <summary>The first value of a query, or the default of its type if there is none.</summary>
    public static Expr<T?> FirstOrDefault<T>(this RowSet<T, Expr<T>> values)
    {
        var value = values.Plan.Selection.Columns;
        var first = new SubqueryNode(values.Plan.TakeAtMost(1).Node, isNullable: true);
        return new Expr<T>(default(T) is null ? first : Arithmetic.Coalesce(first, value.Like(default).Node), value.Codec)!;
    }

    /// <summary>Whether it is one of a query's values; a null among them matches null.</summary>
    public static Expr<bool> In<T>(this IExpr<T> expr, IRowSource<IExpr<T>> values) => In(expr.Expr, values);

    /// <summary>Whether it is one of a query's values.</summary>
    public static Expr<bool> In<T>(this Expr<T?> expr, RowSet<T, Expr<T>> values)
        where T : struct => In((Expr)expr, values);

    /// <summary>Whether it is one of a query's values.</summary>
    public static Expr<bool> In<T>(this Expr<T> expr, RowSet<T?, Expr<T?>> values)
        where T : struct => In((Expr)expr, values);

    internal static Expr<T> Aggregate<T>(SelectNode rows, Expr<T> aggregate) =>
        new(new SubqueryNode(rows with { Columns = [aggregate.Node] }, aggregate.Node.IsNullable), aggregate.Codec);

    private static Expr<bool> In<T>(Expr expr, IRowSource<IExpr<T>> values)
    {
        var plan = ((RowSource<Expr<T>>)values).Plan;
        Comparing.RequireSameEncoding(expr, plan.Selection.Columns);
        var rows = plan.Node.Unordered();
        if (rows.Columns is not [{ IsNullable: true } value])
        {
            return Comparing.Condition(new InSelectNode([expr.Node], rows));
        }

        // One null among its values would make SQL's NOT IN unknown for every row.
        SelectNode Where(SqlNode condition) => rows with { Where = LogicalNode.And(rows.Where, condition) };
        var present = new InSelectNode([expr.Node], Where(NotNode.Of(new IsNullNode(value))));
        var absent = LogicalNode.And(new IsNullNode(expr.Node), new ExistsNode(Where(new IsNullNode(value))));
        return Comparing.Condition(expr.Node.IsNullable ? LogicalNode.Or(present, absent) : present);
    }
}
