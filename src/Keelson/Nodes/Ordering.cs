namespace Keelson.Infrastructure;

/// <summary>One key of a sort.</summary>
/// <param name="Key">What is sorted by.</param>
/// <param name="Descending">Whether the greatest comes first.</param>
/// <param name="NullsFirst">Whether nulls come before all values.</param>
public readonly record struct Ordering(SqlNode Key, bool Descending, bool NullsFirst);
