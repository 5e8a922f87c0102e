namespace Keelson.Infrastructure;

/// <summary>An INSERT of rows whose values come in slots: row r's column c is in slot <c>r * Stride + Slots[c]</c>.</summary>
internal sealed record InsertNode(TableSource Table, ImmutableArray<ColumnNode> Columns, ImmutableArray<int> Slots, int Stride) : StatementNode
{
    public int Rows { get; init; } = 1;

    public ImmutableArray<ColumnNode> Returning { get; init; } = [];

    /// <summary>The key that the driver is to report, in place of a RETURNING clause.</summary>
    public ColumnNode? ReportedKey { get; init; }

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Insert, Rows);
        shape.Add(NodeKind.Slot, Stride);
        Table.Describe(shape);
        shape.Add(Columns);
        foreach (var slot in Slots)
        {
            shape.Add(NodeKind.Slot, slot);
        }

        shape.Add(Returning);
        shape.Add(ReportedKey);
    }
}

/// <summary>An UPDATE statement.</summary>
internal sealed record UpdateNode(TableSource Table, ImmutableArray<ColumnNode> Columns, ImmutableArray<SqlNode> Values, SqlNode? Where) : StatementNode
{
    public ImmutableArray<ColumnNode> Returning { get; init; } = [];

    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Update);
        Table.Describe(shape);
        shape.Add(Columns);
        shape.Add(Values);
        shape.Add(Where);
        shape.Add(Returning);
    }
}

/// <summary>A DELETE statement.</summary>
internal sealed record DeleteNode(TableSource Table, SqlNode? Where) : StatementNode
{
    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Delete);
        Table.Describe(shape);
        shape.Add(Where);
    }
}
