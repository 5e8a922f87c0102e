namespace Keelson;

/// <summary>Reads what a write gives back straight into its entities' values, a row for each in turn.</summary>
internal sealed class ReturnedValues : RowReader<bool>, IRowMapping<bool>
{
    private EntityWrite _write = null!;
    private Memory<SqlValue> _rest;

    public override int Width => _write.Returned.Length;

    public ReturnedValues Into(EntityWrite write, Memory<SqlValue> values)
    {
        (_write, _rest) = (write, values);
        return this;
    }

    public void Start(Cursor cursor)
    {
    }

    public bool Read(Cursor cursor) => !_rest.IsEmpty && cursor.Read(this, Positions.Take(Width));

    public override bool Read<TRow>(ref TRow row, ReadOnlySpan<int> at)
    {
        var values = _rest.Span;
        for (var i = 0; i < Width; i++)
        {
            var position = _write.Returned[i];
            var column = _write.Table.Model.Columns[position];
            values[position] = column.IsNullable && row.IsNull(at[i])
                ? SqlValue.Null(column.Codec.Type)
                : Codec.ReadStored(ref row, at[i], column.Codec.Type);
        }

        _rest = _rest[_write.Stride..];
        return true;
    }

    public override RowMember Describe(int member) => _write.Table.Model.Describe(_write.Returned[member]);
}
