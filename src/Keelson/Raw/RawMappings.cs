namespace Keelson;

/// <summary>Reads the rows of hand-written SQL into a type, matching columns to members by name.</summary>
internal sealed class NamedMapping<T>(RowReader<T> reader) : IRowMapping<T>
{
    private int[] _positions = [];

    public void Start(Cursor cursor) => _positions = new ResultColumns(cursor).Locate(reader);

    public T Read(Cursor cursor) => cursor.Read(reader, _positions);
}

/// <summary>Reads the rows of hand-written SQL as <see cref="Row"/>, and passes each through a function.</summary>
internal sealed class UntypedMapping<T>(Func<Row, T> map) : IRowMapping<T>
{
    private ResultColumns? _columns;

    public void Start(Cursor cursor) => _columns = new(cursor);

    public T Read(Cursor cursor)
    {
        var values = new object?[cursor.Width];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = cursor.GetValue(i);
        }

        return map(new(_columns!, values));
    }
}
