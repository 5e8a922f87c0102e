namespace Keelson;

/// <summary>One numbered page of a query's rows.</summary>
/// <typeparam name="T">The type of a row.</typeparam>
/// <param name="Items">The page's rows.</param>
/// <param name="Number">The page's number, from 1.</param>
/// <param name="Size">How many rows a full page has.</param>
/// <param name="Total">How many rows the whole query has.</param>
public sealed record Page<T>(IReadOnlyList<T> Items, int Number, int Size, long Total)
{
    /// <summary>How many pages there are.</summary>
    public long PageCount => (Total + Size - 1) / Size;
}

/// <summary>The next rows of a query, and the way to those after them.</summary>
/// <typeparam name="T">The type of a row.</typeparam>
/// <param name="Items">The rows.</param>
/// <param name="Next">The cursor of the next slice, safe in a URL; null if this is the last.</param>
public sealed record Slice<T>(IReadOnlyList<T> Items, string? Next);
