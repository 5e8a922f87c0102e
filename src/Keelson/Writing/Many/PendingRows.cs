namespace Keelson;

/// <summary>The checked values of some entities, one entity after another, and the form of write that each needs.</summary>
internal sealed class PendingRows : IEqualityComparer<int>
{
    // Far below the size of a message that an engine takes.
    private const long MostBytes = 16 << 20;

    private readonly Memory<SqlValue> _values;
    private readonly int _stride;
    private ImmutableArray<int> _distinct;
    private HashSet<int>? _seen;

    private PendingRows(Memory<SqlValue> values, Memory<EntityWrite?> writes) =>
        (_values, Writes, _stride) = (values, writes, values.Length / writes.Length);

    /// <summary>Each row's form; afterwards, null for a row that was passed over.</summary>
    public Memory<EntityWrite?> Writes { get; }

    public int Count => Writes.Length;

    /// <summary>Picks each row's form, and refuses values that do not fit, before anything is sent.</summary>
    public static PendingRows Check(Memory<SqlValue> values, Memory<EntityWrite?> writes, IWriteForms forms, Dialect dialect)
    {
        var rows = new PendingRows(values, writes);
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows.ValuesOf(i, 1).Span;
            (writes.Span[i] = forms.For(row, dialect)).CheckFit(row);
        }

        return rows;
    }

    /// <summary>Adds a row's size to a total, and says whether there is room for another row.</summary>
    public static bool HasRoomAfter(ReadOnlySpan<SqlValue> row, ref long bytes) => (bytes += SizeOf(row)) < MostBytes;

    public Memory<SqlValue> ValuesOf(int start, int count) => _values.Slice(start * _stride, count * _stride);

    /// <summary>How many rows, from one on and up to a limit, can share a statement.</summary>
    public int RunAt(int start, int most)
    {
        if (most == 1)
        {
            return 1;
        }

        var writes = Writes.Span;
        var (count, bytes) = (0, 0L);
        _distinct = writes[start]!.Distinct;
        _seen?.Clear();
        while (count < most && start + count < Count && writes[start + count] == writes[start] && IsFirstOfItsKey(start + count))
        {
            if (!HasRoomAfter(ValuesOf(start + count++, 1).Span, ref bytes))
            {
                break;
            }
        }

        return count;
    }

    bool IEqualityComparer<int>.Equals(int x, int y)
    {
        // Null equals nothing in a unique index.
        foreach (var position in _distinct)
        {
            if (At(x, position).IsNull || At(x, position) != At(y, position))
            {
                return false;
            }
        }

        return true;
    }

    int IEqualityComparer<int>.GetHashCode(int obj)
    {
        var hash = 0;
        foreach (var position in _distinct)
        {
            hash = HashCode.Combine(hash, At(obj, position) is { IsNull: false } value ? value.GetHashCode() : obj);
        }

        return hash;
    }

    /// <summary>Roughly how many bytes some values take.</summary>
    private static long SizeOf(ReadOnlySpan<SqlValue> values)
    {
        var bytes = 0L;
        foreach (ref readonly var value in values)
        {
            bytes += value switch
            {
                { IsNull: true } => 0,
                { Type: StoreType.Text or StoreType.Json } => value.Text.Length,
                { Type: StoreType.Bytes } => value.Bytes.Length,
                _ => value.Type.IsArray() ? SizeOf(value.Items) : sizeof(long),
            };
        }

        return bytes;
    }

    private SqlValue At(int row, int position) => _values.Span[(row * _stride) + position];

    private bool IsFirstOfItsKey(int row) => _distinct.IsEmpty || (_seen ??= new(this)).Add(row);
}
