namespace Keelson;

/// <summary>Reads one value.</summary>
/// <param name="codec">How it is stored.</param>
/// <param name="node">What was selected, or null for hand-written SQL.</param>
internal sealed class ScalarReader<T>(Codec<T> codec, SqlNode? node) : RowReader<T>
{
    // A value type says by itself whether it takes null. For a reference type only the node can tell.
    private readonly bool _mayBeNull = typeof(T).IsValueType || (node?.IsNullable ?? true);

    public override int Width => 1;

    public override T Read<TRow>(ref TRow row, ReadOnlySpan<int> at) =>
        _mayBeNull ? codec.ReadNullable(ref row, at[0]) : codec.Read(ref row, at[0]);

    public override RowMember Describe(int member) => node is ColumnNode { Origin: var (table, column) }
        ? new(column.Name, null, codec.Name, table.ToString())
        : new(null, null, codec.Name);
}
