namespace Keelson;

/// <summary>Makes objects of a cursor's rows.</summary>
internal interface IRowMapping<out T>
{
    /// <summary>Looks at the result's columns, before any row.</summary>
    void Start(Cursor cursor);

    T Read(Cursor cursor);
}

/// <summary>Reads the rows of a typed query, whose columns come in the order of the reader's members.</summary>
internal sealed class OrderedMapping<T>(RowReader<T> reader) : IRowMapping<T>
{
    private readonly int[] _positions = Positions.Take(reader.Width);

    public void Start(Cursor cursor)
    {
    }

    public T Read(Cursor cursor) => cursor.Read(reader, _positions);
}

/// <summary>The numbers from 0 up, shared.</summary>
internal static class Positions
{
    private static int[] shared = [];

    public static int[] Take(int atLeast) =>
        shared is var known && known.Length >= atLeast ? known : shared = [.. Enumerable.Range(0, Math.Max(atLeast, 64))];
}
