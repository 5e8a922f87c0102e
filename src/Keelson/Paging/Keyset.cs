namespace Keelson;

/// <summary>Where a walk through a query's rows goes on.</summary>
/// <param name="Keys">The sort keys of the last row that was read.</param>
/// <param name="Twins">How many rows with just those keys were read, if there are more; else 0.</param>
internal sealed record KeysetPosition(RowKey Keys, int Twins);

/// <summary>A query in a total order, which can be read from any position on.</summary>
internal sealed class Keyset<T, TColumns>
{
    private readonly RowSet<T, TColumns> _rows;

    public Keyset(RowSet<T, TColumns> rows)
    {
        var plan = rows.Plan.Node.IsReduced ? rows.Plan.Nested() : rows.Plan;
        var (columns, order) = (plan.Node.Columns, plan.Node.OrderBy);
        var identity = rows.Output.Reader is EntityMapper<T> { Table.Key: { IsEmpty: false } key } ? key.Select(i => columns[i]) : columns;

        // In the direction of the last key, so that one index can serve them all.
        var descending = order is [.., { Descending: true }];
        var ties =
            identity.Distinct().Where(node => node is not (ParameterNode or LiteralNode) && !order.Any(ordering => ordering.Key == node));
        Order = order.AddRange(ties.Select(node => new Ordering(node, descending, !descending)));
        (_rows, Plan) = (rows, plan with { Node = plan.Node with { OrderBy = Order } });
    }

    public ImmutableArray<Ordering> Order { get; }

    public Plan<TColumns> Plan { get; }

    public async Task<(List<T> Items, KeysetPosition? Next)> ReadAsync(int size, KeysetPosition? after, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        var node = Plan.Node with
        {
            Columns = Plan.Node.Columns.AddRange(Order.Select(ordering => ordering.Key)),
            Where = after is null ? Plan.Node.Where : LogicalNode.And(Plan.Node.Where, From(after)),
        };

        // One row more tells whether there is a next slice.
        var plan = (Plan with { Node = node }).Skip(after?.Twins ?? 0).Take(size + 1L);
        var keys = new KeyCapture<T>(_rows.Output.PlainMapping, Plan.Node.Columns.Length, Order);
        var query = new Query<T, TColumns>(_rows.Executor, plan, _rows.Output with { PlainMapping = keys });
        var items = await query.ToListAsync(cancellationToken).ConfigureAwait(false);
        if (items.Count <= size)
        {
            return (items, null);
        }

        items.RemoveAt(size);
        var last = keys.Read[size - 1];
        var twins = keys.Read[size] != last ? 0 : keys.Read.Count(last.Equals) - 1 + (after?.Keys == last ? after.Twins : 0);
        return (items, new(last, twins));
    }

    /// <summary>Whether a key comes after a value in its order or, if asked, equals it.</summary>
    private static SqlNode Follows(Ordering ordering, SqlValue value, bool orEquals)
    {
        var (key, isNull) = (ordering.Key, new IsNullNode(ordering.Key));
        if (value.IsNull)
        {
            return ordering.NullsFirst ? orEquals ? TruthNode.Of(true) : NotNode.Of(isNull) : orEquals ? isNull : TruthNode.Of(false);
        }

        var op = ordering.Descending
            ? orEquals ? ComparisonOperator.LessOrEqual : ComparisonOperator.Less
            : orEquals ? ComparisonOperator.GreaterOrEqual : ComparisonOperator.Greater;
        var beyond = new ComparisonNode(
            op, key, new ValueNode(key is ColumnNode { Origin.Column.Codec.IsUntyped: true } ? value.AsUntyped() : value));
        return key.IsNullable && !ordering.NullsFirst ? LogicalNode.Or(beyond, isNull) : beyond;
    }

    // a >= x AND (a > x OR (b >= y AND (b > y OR ...))), whose first test an index can start from.
    private SqlNode From(KeysetPosition position)
    {
        SqlNode rest = TruthNode.Of(position.Twins > 0);
        foreach (var (ordering, value) in Order.Zip(position.Keys.Values).Reverse())
        {
            var beyond = Follows(ordering, value, orEquals: false);
            rest = rest is TruthNode { Value: false }
                ? beyond
                : LogicalNode.And(Follows(ordering, value, orEquals: true), LogicalNode.Or(beyond, rest));
        }

        return rest;
    }
}
