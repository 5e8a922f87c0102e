namespace Keelson;

/// <summary>One form of an entity's insert or update, and the reader of what it returns.</summary>
/// <param name="statement">The statement.</param>
/// <param name="model">The entity's table.</param>
/// <param name="written">The positions of the columns that it sends.</param>
/// <param name="returned">The positions of the columns that it reads back.</param>
internal sealed class EntityWrite(FixedStatement statement, TableModel model, ImmutableArray<int> written, ImmutableArray<int> returned)
    : RowReader<SqlValue[]>
{
    private readonly ImmutableArray<int> _limited = written.RemoveAll(position => !model.Columns[position].IsLimited);

    public ImmutableArray<int> Written { get; } = written;

    public ImmutableArray<int> Returned { get; } = returned;

    public override int Width => Returned.Length;

    /// <summary>Runs it for the entities whose values are given, and puts what it reads back among those values.</summary>
    /// <returns>How many rows it wrote.</returns>
    public async ValueTask<long> RunAsync(Executor executor, TableName table, Memory<SqlValue> values, CancellationToken cancellationToken)
    {
        CheckFit(table, values.Span);
        var command = new Command(statement.For(executor.Dialect), values);
        if (Returned.IsEmpty || command.Statement.ReportedKey is not null)
        {
            var outcome = await executor.RunAsync(command, cancellationToken).ConfigureAwait(false);
            if (!Returned.IsEmpty)
            {
                values.Span[Returned[0]] = SqlValue.Of(outcome.Key);
            }

            return outcome.Rows;
        }

        var rows = await new Rows<SqlValue[]>(executor, command, new OrderedMapping<SqlValue[]>(this), Access.Write)
            .ToListAsync(cancellationToken).ConfigureAwait(false);
        for (var row = 0; row < rows.Count && row * model.Columns.Length < values.Length; row++)
        {
            for (var i = 0; i < Returned.Length; i++)
            {
                values.Span[(row * model.Columns.Length) + Returned[i]] = rows[row][i];
            }
        }

        return rows.Count;
    }

    public override SqlValue[] Read<TRow>(ref TRow row, ReadOnlySpan<int> at)
    {
        var values = new SqlValue[Returned.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var column = model.Columns[Returned[i]];
            values[i] = column.IsNullable && row.IsNull(at[i]) ? SqlValue.Null(column.Codec.Type) : Codec.ReadStored(ref row, at[i], column.Codec.Type);
        }

        return values;
    }

    public override RowMember Describe(int member) => model.Describe(Returned[member]);

    private void CheckFit(TableName table, ReadOnlySpan<SqlValue> values)
    {
        for (var start = 0; !_limited.IsEmpty && start < values.Length; start += model.Columns.Length)
        {
            foreach (var position in _limited)
            {
                Fit.Check(table, model.Columns[position], values[start + position]);
            }
        }
    }
}
