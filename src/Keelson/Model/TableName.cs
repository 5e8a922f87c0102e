namespace Keelson.Infrastructure;

/// <summary>A table's name, unquoted.</summary>
/// <param name="Name">The name within its schema.</param>
/// <param name="Schema">The schema, or null for the connection's own.</param>
public sealed record TableName(string Name, string? Schema = null)
{
    /// <inheritdoc/>
    public override string ToString() => Schema is null ? Name : $"{Schema}.{Name}";
}
