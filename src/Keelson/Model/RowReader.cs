namespace Keelson.Infrastructure;

/// <summary>Makes an object from a row.</summary>
/// <typeparam name="T">The object's type.</typeparam>
public abstract class RowReader<T>
{
    /// <summary>How many columns it reads.</summary>
    public abstract int Width { get; }

    /// <summary>Reads the current row. Each driver's <typeparamref name="TRow"/> gets its own compiled copy.</summary>
    /// <param name="row">The row.</param>
    /// <param name="at">For each member, the position of its column in the row.</param>
    public abstract T Read<TRow>(ref TRow row, ReadOnlySpan<int> at)
        where TRow : struct, IRow;

    /// <summary>Names a member, to find its column in hand-written SQL and to explain a failure.</summary>
    public abstract RowMember Describe(int member);
}

/// <summary>One thing that a reader fills.</summary>
/// <param name="Column">The name of its column, or null if it is read by position.</param>
/// <param name="Target">The property, such as <c>User.Age</c>, or null for a bare value.</param>
/// <param name="TypeName">Its type as C# spells it.</param>
/// <param name="Table">The column's table, where there is one.</param>
public sealed record RowMember(string? Column, string? Target, string TypeName, string? Table = null);
