namespace Keelson.Infrastructure;

/// <summary>An engine's own way to load rows into some columns of a table, on the connection that gave it.</summary>
public abstract class Loader
{
    /// <summary>Loads rows, and gives the number that were stored.</summary>
    /// <param name="values">The rows' values, one row after another.</param>
    /// <param name="stride">How many values a row has.</param>
    /// <param name="slots">For each column, the position of its value in a row.</param>
    /// <param name="cancellationToken">Ends the load.</param>
    public abstract ValueTask<long> LoadAsync(
        ReadOnlyMemory<SqlValue> values, int stride, ImmutableArray<int> slots, CancellationToken cancellationToken);
}
