namespace Keelson;

/// <summary>The stored values that identify a row.</summary>
internal readonly record struct RowKey(SqlValue[] Values)
{
    public bool HasNull => Array.Exists(Values, value => value.IsNull);

    public bool Equals(RowKey other) => Values.AsSpan().SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(0, HashCode.Combine);
}
