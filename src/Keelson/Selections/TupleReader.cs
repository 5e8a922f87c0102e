namespace Keelson;

/// <summary>What the readers of tuples share: each part reads the columns that follow those of the part before.</summary>
/// <param name="parts">Each part's width and how it names its members.</param>
internal abstract class TupleReader<T>(params (int Width, Func<int, RowMember> Describe)[] parts) : RowReader<T>
{
    public override int Width { get; } = parts.Sum(part => part.Width);

    public override RowMember Describe(int member)
    {
        var part = 0;
        for (; member >= parts[part].Width; part++)
        {
            member -= parts[part].Width;
        }

        return parts[part].Describe(member);
    }

    protected static TPart Next<TRow, TPart>(ref TRow row, ref ReadOnlySpan<int> at, RowReader<TPart> reader)
        where TRow : struct, IRow
    {
        var value = reader.Read(ref row, at);
        at = at[reader.Width..];
        return value;
    }
}

/// <summary>Hands the members of a tuple's selection out to its parts, in order.</summary>
internal struct TupleParts(ImmutableArray<Expr> members)
{
    private int _taken;

    public TColumns Next<T, TColumns>(IColumns<T, TColumns> part)
    {
        var width = part.Members.Length;
        _taken += width;
        return part.With(members.Slice(_taken - width, width));
    }
}
