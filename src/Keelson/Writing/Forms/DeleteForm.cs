namespace Keelson;

/// <summary>The delete of a table's entities.</summary>
/// <param name="table">The table.</param>
/// <param name="by">The positions of the columns by which it finds a row.</param>
/// <param name="mustFind">Whether a missing row is a failure.</param>
internal sealed class DeleteForm(EntityStatements table, ImmutableArray<int> by, bool mustFind) : IWriteForms
{
    private readonly EntityWrite _write = new(table, new DeleteNode(table.Table, table.Matching(by, i => table.Slot(i))), [], [])
    {
        FromLists = lists => new DeleteNode(table.Table, table.Matching(by, lists.ValueOf)) { Using = lists },
        Listed = by,
        Shortfall = mustFind ? (_, _) => table.NoRow("delete", isOneOfMany: true) : null,
    };

    public EntityWrite For(ReadOnlySpan<SqlValue> row, Dialect dialect) => _write;

    /// <summary>One statement for all the rows, if one column finds them and none has to be there.</summary>
    public DeleteNode? ForAll(SqlValue[] values)
    {
        if (mustFind || by is not [var only])
        {
            return null;
        }

        var keys = Enumerable.Range(0, values.Length / _write.Stride).Select(row => values[(row * _write.Stride) + only]);
        var list = table.Model.Columns[only].Codec.List([.. keys.Where(key => !key.IsNull)]);
        return new(table.Table, new InListNode(table.Columns[only], new(list)));
    }
}
