namespace Keelson;

/// <summary>Makes the database compute a column from the rest of its row. Writes leave it out and read it back.</summary>
/// <param name="sql">The expression, in SQL.</param>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
public sealed class ComputedAttribute(string sql) : Attribute
{
    /// <summary>The expression, in SQL.</summary>
    public string Sql { get; } = sql;

    /// <summary>The one engine that this applies to, such as <c>postgres</c>; by default all.</summary>
    public string? Engine { get; set; }
}
