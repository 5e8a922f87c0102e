namespace Keelson.Infrastructure;

/// <summary>Where rows come from.</summary>
internal abstract record Source(Alias Alias)
{
    /// <summary>The name of a column of anything but a table.</summary>
    public static string ColumnName(int position) => FormattableString.Invariant($"c{position}");

    /// <summary>The columns by which selected values are known outside their subquery.</summary>
    public static ImmutableArray<SqlNode> ColumnsOf(Alias alias, ImmutableArray<SqlNode> selected, Func<int, bool>? mayBeNull = null) =>
    [
        .. selected.Select((node, i) =>
            new ColumnNode(
                alias, ColumnName(i), node.Type, node.IsNullable || (mayBeNull?.Invoke(i) ?? false), (node as ColumnNode)?.Origin)),
    ];

    public abstract void Describe(Shape shape);
}

/// <summary>A table or view.</summary>
internal sealed record TableSource(Alias Alias, TableName Name) : Source(Alias)
{
    private readonly int _hash = Name.GetHashCode();

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Table, shape.Number(Alias));
        shape.Add(Name.Name, _hash);
        shape.Add(Name.Schema, 0);
    }
}

/// <summary>A subquery.</summary>
internal sealed record SubquerySource(Alias Alias, SelectNode Select) : Source(Alias)
{
    public override void Describe(Shape shape)
    {
        Shape.GuardDepth();
        shape.Add(Alias.IsLateral ? NodeKind.Lateral : NodeKind.Subquery, shape.Number(Alias));
        Select.Describe(shape);
    }
}

/// <summary>Two queries combined.</summary>
internal sealed record SetSource(Alias Alias, SetOperator Operator, SelectNode Left, SelectNode Right) : Source(Alias)
{
    public override void Describe(Shape shape)
    {
        Shape.GuardDepth();
        shape.Add(NodeKind.Set, (shape.Number(Alias) << 2) | (int)Operator);
        Left.Describe(shape);
        Right.Describe(shape);
    }
}

internal enum SetOperator
{
    Union,
    UnionAll,
    Intersect,
    Except,
}

/// <summary>One use of a common table expression.</summary>
internal sealed record CteSource(Alias Alias, Cte Cte) : Source(Alias)
{
    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Cte, shape.Number(Alias));
        shape.Add(Cte);
    }
}

/// <summary>A query that is written once, at the head of the statement. Its identity is what counts.</summary>
internal sealed class Cte(SelectNode seed)
{
    public SelectNode Seed { get; } = seed;

    /// <summary>The part that refers to this one, and so can only be set afterwards.</summary>
    public (SetOperator Operator, SelectNode Select)? Step { get; set; }
}

/// <summary>A hand-written query, whose columns have their own names.</summary>
internal sealed record RawSource(Alias Alias, RawNode Sql) : Source(Alias)
{
    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Raw, shape.Number(Alias));
        Sql.Describe(shape);
    }
}
