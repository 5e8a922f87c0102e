namespace Keelson.Infrastructure;

/// <summary>Readers of a row that may be missing. Its columns are followed by one that is null exactly then.</summary>
public static class OptionalReaders
{
    /// <summary>Reads a class or null.</summary>
    public static RowReader<T?> OfClass<T>(RowReader<T> reader)
        where T : class => new Optional<T, T?>(reader, static row => row);

    /// <summary>Reads a struct or null.</summary>
    public static RowReader<T?> OfStruct<T>(RowReader<T> reader)
        where T : struct => new Optional<T, T?>(reader, static row => row);

    private sealed class Optional<T, TNullable>(RowReader<T> inner, Func<T, TNullable> lift) : RowReader<TNullable>
    {
        public override int Width => inner.Width + 1;

        public override TNullable Read<TRow>(ref TRow row, ReadOnlySpan<int> at) =>
            row.IsNull(at[inner.Width]) ? default! : lift(inner.Read(ref row, at));

        public override RowMember Describe(int member) => inner.Describe(Math.Min(member, inner.Width - 1));
    }
}
