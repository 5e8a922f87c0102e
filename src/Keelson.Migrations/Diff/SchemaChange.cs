namespace Keelson;

/// <summary>One step from a schema towards its model.</summary>
/// <param name="Table">The table that it concerns.</param>
/// <param name="Description">The step in words, such as <c>add column users.bio</c>.</param>
public sealed record SchemaChange(string Table, string Description)
{
    /// <inheritdoc/>
    public override string ToString() => Description;
}
