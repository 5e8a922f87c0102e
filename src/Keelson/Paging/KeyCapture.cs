namespace Keelson;

/// <summary>Reads rows as another mapping does, and keeps the sort keys that are selected after each.</summary>
internal sealed class KeyCapture<T>(IRowMapping<T> inner, int start, ImmutableArray<Ordering> order) : IRowMapping<T>
{
    private readonly KeyReader _reader = new(order);
    private readonly int[] _positions = [.. Enumerable.Range(start, order.Length)];

    public List<RowKey> Read { get; } = [];

    public void Start(Cursor cursor) => inner.Start(cursor);

    T IRowMapping<T>.Read(Cursor cursor)
    {
        Read.Add(cursor.Read(_reader, _positions));
        return inner.Read(cursor);
    }

    private sealed class KeyReader(ImmutableArray<Ordering> order) : RowReader<RowKey>
    {
        public override int Width => order.Length;

        public override RowKey Read<TRow>(ref TRow row, ReadOnlySpan<int> at)
        {
            var values = new SqlValue[order.Length];
            for (var i = 0; i < values.Length; i++)
            {
                var type = CursorText.TypeOf(order[i]);
                values[i] = row.IsNull(at[i]) ? SqlValue.Null(type) : Codec.ReadStored(ref row, at[i], type);
            }

            return new(values);
        }

        public override RowMember Describe(int member) => new(null, null, $"a sort key of the kind {order[member].Key.Type}");
    }
}
