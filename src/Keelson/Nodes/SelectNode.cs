namespace Keelson.Infrastructure;

/// <summary>A SELECT statement or subquery.</summary>
internal sealed record SelectNode(Source From, ImmutableArray<SqlNode> Columns) : StatementNode
{
    public bool Distinct { get; init; }

    public ImmutableArray<JoinClause> Joins { get; init; } = [];

    public SqlNode? Where { get; init; }

    public ImmutableArray<SqlNode> GroupBy { get; init; } = [];

    public SqlNode? Having { get; init; }

    public ImmutableArray<Ordering> OrderBy { get; init; } = [];

    public SqlNode? Limit { get; init; }

    public SqlNode? Offset { get; init; }

    public RowLock? Lock { get; init; }

    public bool IsPaged => Limit is not null || Offset is not null;

    /// <summary>Whether it computes something from other rows, which a filter in the same statement would change.</summary>
    public bool HasWindow => SqlNode.AnyWindow(Columns) || OrderBy.Any(ordering => ordering.Key.HasWindow);

    /// <summary>
    /// Whether its rows are no longer simply those of its sources, so that a join or aggregate over them needs a subquery.
    /// </summary>
    public bool IsReduced => IsPaged || Distinct || !GroupBy.IsEmpty || HasWindow;

    /// <summary>Whether it only picks columns of one source, perhaps for some of its rows.</summary>
    public bool IsPlain =>
        !IsReduced && Joins.IsEmpty && Lock is null && Columns.All(node => node is ColumnNode column && column.Alias == From.Alias);

    public bool Defines(Alias alias) => From.Alias == alias || Joins.Any(join => join.Source.Alias == alias);

    public bool SharesAliasWith(SelectNode other) => other.Defines(From.Alias) || Joins.Any(join => other.Defines(join.Source.Alias));

    /// <summary>The same rows in the same order, selected from this as a subquery, with some more values after its columns.</summary>
    public SelectNode Nested(Alias alias, params ReadOnlySpan<SqlNode> more)
    {
        var inner = Columns.AddRange(more);
        var selected = inner.Length;
        foreach (var ordering in OrderBy)
        {
            inner = inner.Contains(ordering.Key) ? inner : inner.Add(ordering.Key);
        }

        var outer = Source.ColumnsOf(alias, inner);
        return new(new SubquerySource(alias, this with { Columns = inner, OrderBy = IsPaged ? OrderBy : [] }), outer[..selected])
        {
            OrderBy = [.. OrderBy.Select(ordering => ordering with { Key = outer[inner.IndexOf(ordering.Key)] })],
        };
    }

    /// <summary>The same rows in no order, ready to be aggregated or combined.</summary>
    public SelectNode Unordered() => (IsReduced || Lock is not null ? Nested(new('s')) : this) with { OrderBy = [] };

    public override void Describe(Shape shape)
    {
        shape.Add(
            NodeKind.Select,
            (Joins.Length << 8) | (Lock is var (exclusive, wait) ? 2 | (exclusive ? 4 : 0) | ((int)wait << 3) : 0) | (Distinct ? 1 : 0));
        From.Describe(shape);
        foreach (var (kind, source, on) in Joins)
        {
            shape.Add(NodeKind.Join, (int)kind);
            source.Describe(shape);
            shape.Add(on);
        }

        shape.Add(Columns);
        shape.Add(Where);
        shape.Add(GroupBy);
        shape.Add(Having);
        shape.Add(OrderBy);
        shape.Add(Limit);
        shape.Add(Offset);
    }
}

/// <summary>A source joined to those before it; with no condition, every row matches.</summary>
internal readonly record struct JoinClause(JoinKind Kind, Source Source, SqlNode? On);

/// <summary>Which sides of a join keep the rows that match nothing.</summary>
[Flags]
internal enum JoinKind
{
    Inner = 0,
    Left = 1,
    Right = 2,
    Full = Left | Right,
}

/// <summary>A lock on the rows that a query reads.</summary>
/// <param name="Exclusive">Whether it keeps other locks out, and not only writes.</param>
/// <param name="Wait">What happens at a row that is locked already.</param>
public readonly record struct RowLock(bool Exclusive, LockWait Wait);
