namespace Keelson;

/// <summary>How a database stands against its model.</summary>
/// <param name="Applied">What a sync changed.</param>
/// <param name="Drift">What would still have to change for the database to equal the model.</param>
/// <param name="Unknown">Tables that no entity maps, and indexes that no model could declare. They are not drift.</param>
public sealed record SchemaReport(IReadOnlyList<SchemaChange> Applied, IReadOnlyList<SchemaChange> Drift, IReadOnlyList<string> Unknown)
{
    /// <summary>Whether the database equals the model.</summary>
    public bool IsInSync => Drift.Count == 0;

    /// <inheritdoc/>
    public override string ToString() => string.Join('\n', (IEnumerable<string>)
    [
        IsInSync ? "The database matches the model." : "The database differs from the model.",
        .. Applied.Select(change => $"  done: {change}"),
        .. Drift.Select(change => $"  to do: {change}"),
        .. Unknown.Select(name => $"  not in the model: {name}"),
    ]);
}
