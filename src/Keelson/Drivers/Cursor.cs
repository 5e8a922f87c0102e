namespace Keelson.Infrastructure;

/// <summary>The rows of a running statement.</summary>
public abstract class Cursor
{
    /// <summary>How many columns there are.</summary>
    public abstract int Width { get; }

    /// <summary>A column's name.</summary>
    public abstract string GetName(int position);

    /// <summary>Moves to the next row. When it says that there is none, the statement has succeeded.</summary>
    public abstract ValueTask<bool> NextAsync(CancellationToken cancellationToken);

    /// <summary>A value of the current row as the driver gives it, or null.</summary>
    public abstract object? GetValue(int position);

    /// <summary>Reads the current row, by passing the driver's row struct to <see cref="Read{TRow, T}"/>.</summary>
    public abstract T Read<T>(RowReader<T> reader, ReadOnlySpan<int> at);

    /// <summary>Ends the statement. One that writes still runs to its end, and may fail here.</summary>
    public abstract ValueTask CloseAsync();

    /// <summary>The engine's name for the type of a value of the current row, or null if the value is null.</summary>
    protected abstract string? GetStoredType(int position);

    /// <summary>Reads a row, and explains a value that does not fit.</summary>
    protected T Read<TRow, T>(TRow row, RowReader<T> reader, ReadOnlySpan<int> at)
        where TRow : struct, IRow
    {
        try
        {
            return reader.Read(ref row, at);
        }
        catch (Exception e) when (ReadFailure.IsOne(e))
        {
            var member = reader.Describe(Math.Max(0, at.IndexOf(row.Position)));
            throw ReadFailure.Create(member, GetName(row.Position), GetStoredType(row.Position), e);
        }
    }
}
