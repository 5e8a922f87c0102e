namespace Keelson.Infrastructure;

/// <summary>Where rows come from.</summary>
internal abstract record Source(Alias Alias)
{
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

/// <summary>A subquery, whose columns are named by their positions.</summary>
internal sealed record SubquerySource(Alias Alias, SelectNode Select) : Source(Alias)
{
    public static string ColumnName(int position) => FormattableString.Invariant($"c{position}");

    public override void Describe(Shape shape)
    {
        Shape.GuardDepth();
        shape.Add(NodeKind.Subquery, shape.Number(Alias));
        Select.Describe(shape);
    }
}
