namespace Keelson;

/// <summary>What a query selects: the object that its lambdas get, the nodes behind it, and the reader of its rows.</summary>
internal sealed class Selection<T, TColumns>(
    TColumns columns, ImmutableArray<Expr> members, RowReader<T> reader, Func<TColumns, ImmutableArray<Expr>, TColumns> rebuild)
{
    public TColumns Columns { get; } = columns;

    public ImmutableArray<Expr> Members { get; } = members;

    public ImmutableArray<SqlNode> Nodes { get; } = ImmutableArray.CreateRange(members, member => member.Node);

    public RowReader<T> Reader { get; } = reader;

    public static Selection<T, TColumns> Of(IColumns<T, TColumns> columns)
    {
        ArgumentNullException.ThrowIfNull(columns);
        return new((TColumns)columns, columns.Members, columns.Reader, (old, members) => ((IColumns<T, TColumns>)old!).With(members));
    }

    /// <summary>The same selection over other nodes, one for each member.</summary>
    public Selection<T, TColumns> Over(IReadOnlyList<SqlNode> nodes)
    {
        ImmutableArray<Expr> moved = [.. Members.Select((member, i) => member.Storage.Wrap(nodes[i]))];
        return new(rebuild(Columns, moved), moved, Reader, rebuild);
    }
}
