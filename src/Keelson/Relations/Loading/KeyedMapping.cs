namespace Keelson;

/// <summary>Reads entities, and keeps the key that follows each one's columns.</summary>
internal sealed class KeyedMapping<T>(IRowMapping<T> entities, int start, ImmutableArray<SqlNode> columns)
    : RowReader<LinkKey>, IRowMapping<T>
{
    private readonly int[] _positions = [.. Enumerable.Range(start, columns.Length)];

    /// <summary>The key of each row so far.</summary>
    public List<LinkKey> Keys { get; } = [];

    public override int Width => columns.Length;

    public void Start(Cursor cursor) => entities.Start(cursor);

    public T Read(Cursor cursor)
    {
        var entity = entities.Read(cursor);
        Keys.Add(cursor.Read(this, _positions));
        return entity;
    }

    public override LinkKey Read<TRow>(ref TRow row, ReadOnlySpan<int> at)
    {
        if (columns is [var only])
        {
            return new(Codec.ReadStored(ref row, at[0], only.Type));
        }

        var parts = new SqlValue[columns.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i] = Codec.ReadStored(ref row, at[i], columns[i].Type);
        }

        return new(parts);
    }

    public override RowMember Describe(int member)
    {
        var (table, column) = ((ColumnNode)columns[member]).Origin!;
        return new(column.Name, null, column.TypeName, table.ToString());
    }
}
