namespace Keelson.Infrastructure;

/// <summary>An INSERT of some rows of values, of the rows of a query or, with no columns, of one row of defaults.</summary>
internal sealed record InsertNode(TableSource Table, ImmutableArray<ColumnNode> Columns) : StatementNode
{
    public ImmutableArray<ImmutableArray<SqlNode>> Rows { get; init; } = [];

    public SelectNode? Query { get; init; }

    public ConflictClause? Conflict { get; init; }

    public ImmutableArray<ColumnNode> Returning { get; init; } = [];

    /// <summary>The key that the driver is to report, in place of a RETURNING clause.</summary>
    public ColumnNode? ReportedKey { get; init; }

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Insert, (Rows.Length << 2) | (Query is null ? 0 : 2) | (Conflict is null ? 0 : 1));
        Table.Describe(shape);
        shape.Add(Columns);
        foreach (var row in Rows)
        {
            shape.Add(row);
        }

        Query?.Describe(shape);
        Conflict?.Describe(shape);
        shape.Add(Returning);
        shape.Add(ReportedKey);
    }
}

/// <summary>What an insert does to the row that already has its unique values: with no changes, nothing.</summary>
internal sealed record ConflictClause(UniqueIndex Index, Changes Changes)
{
    /// <summary>Stands for the row that could not be inserted.</summary>
    public static Alias Proposed { get; } = new('\0');

    public void Describe(Shape shape)
    {
        shape.Add(NodeKind.Insert, shape.Number(Proposed));
        Index.Describe(shape);
        shape.Add(Changes.Columns);
        shape.Add(Changes.Values);
    }
}

/// <summary>Columns, and the value that each is to get.</summary>
internal readonly record struct Changes(ImmutableArray<ColumnNode> Columns, ImmutableArray<SqlNode> Values)
{
    public static Changes None { get; } = new([], []);
}

/// <summary>An UPDATE statement.</summary>
internal sealed record UpdateNode(TableSource Table, Changes Changes, SqlNode? Where) : StatementNode
{
    /// <summary>Other rows that its condition and its values use.</summary>
    public ImmutableArray<Source> From { get; init; } = [];

    public ImmutableArray<ColumnNode> Returning { get; init; } = [];

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Update, From.Length);
        Table.Describe(shape);
        foreach (var source in From)
        {
            source.Describe(shape);
        }

        shape.Add(Changes.Columns);
        shape.Add(Changes.Values);
        shape.Add(Where);
        shape.Add(Returning);
    }
}

/// <summary>A DELETE statement.</summary>
internal sealed record DeleteNode(TableSource Table, SqlNode? Where) : StatementNode
{
    /// <summary>Other rows that its condition uses.</summary>
    public ListSource? Using { get; init; }

    public ImmutableArray<ColumnNode> Returning { get; init; } = [];

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Delete, Using is null ? 0 : 1);
        Table.Describe(shape);
        Using?.Describe(shape);
        shape.Add(Where);
        shape.Add(Returning);
    }
}

/// <summary>Any number of rows, sent as one list for each slot. The rows' values lie <paramref name="Stride"/> apart.</summary>
internal sealed record ListSource(ImmutableArray<SlotNode> Slots, int Stride) : Source(new Alias('s'))
{
    /// <summary>The column that has the values of a slot.</summary>
    public SqlNode ValueOf(int slot) => Slots.Index().Where(list => list.Item.Index == slot)
        .Select(list => new ColumnNode(Alias, ColumnName(list.Index), list.Item.Type, list.Item.IsNullable, null)).First();

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.List, shape.Number(Alias));
        shape.Add(NodeKind.Slot, Stride);
        shape.Add(Slots);
    }
}
