namespace Keelson;

/// <summary>What a query's lambdas get, and the expressions behind it.</summary>
/// <param name="columns">The object that the lambdas get.</param>
/// <param name="members">Every expression in it.</param>
/// <param name="rebuild">Makes the same object of other expressions.</param>
internal sealed class Selection<TColumns>(TColumns columns, ImmutableArray<Expr> members, Func<ImmutableArray<Expr>, TColumns> rebuild)
{
    public TColumns Columns { get; } = columns;

    public ImmutableArray<Expr> Members { get; } = members;

    public ImmutableArray<SqlNode> Nodes { get; } = ImmutableArray.CreateRange(members, member => member.Node);

    /// <summary>The same selection over other nodes, one for each member.</summary>
    public Selection<TColumns> Over(ImmutableArray<SqlNode> nodes)
    {
        ImmutableArray<Expr> moved = [.. Members.Select((member, i) => member.Storage.Wrap(nodes[i]))];
        return new(rebuild(moved), moved, rebuild);
    }

    /// <summary>The same expressions, handed to lambdas in another object.</summary>
    public Selection<TResult> Map<TResult>(Func<TColumns, TResult> map) => new(map(Columns), Members, members => map(rebuild(members)));

    /// <summary>This selection beside another.</summary>
    public Selection<(TColumns, TOther)> Beside<TOther>(Selection<TOther> other) => new(
        (Columns, other.Columns),
        Members.AddRange(other.Members),
        members => (rebuild(members[..Members.Length]), other.Rebuild(members[Members.Length..])));

    private TColumns Rebuild(ImmutableArray<Expr> members) => rebuild(members);
}

/// <summary>The result of a <c>Select</c>: what later steps get, and how a row is read.</summary>
internal readonly record struct Projected<T, TColumns>(Selection<TColumns> Selection, RowReader<T> Reader)
{
    public static Projected<T, TColumns> Of(IColumns<T, TColumns> columns)
    {
        ArgumentNullException.ThrowIfNull(columns);
        return new(new((TColumns)columns, columns.Members, columns.With), columns.Reader);
    }
}
