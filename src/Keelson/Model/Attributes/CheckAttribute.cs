namespace Keelson;

/// <summary>Declares a condition that the database requires of every row.</summary>
/// <param name="sql">The condition, in SQL.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, AllowMultiple = true)]
public sealed class CheckAttribute(string sql) : Attribute
{
    /// <summary>The condition, in SQL.</summary>
    public string Sql { get; } = sql;

    /// <summary>The constraint's name; by default one is made from the table and the condition.</summary>
    public string? Name { get; set; }

    /// <summary>The one engine that this applies to, such as <c>postgres</c>; by default all.</summary>
    public string? Engine { get; set; }
}
