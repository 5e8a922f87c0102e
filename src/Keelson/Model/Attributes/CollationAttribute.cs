namespace Keelson;

/// <summary>Gives a text column its collation.</summary>
/// <param name="name">The collation's name in the database.</param>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
public sealed class CollationAttribute(string name) : Attribute
{
    /// <summary>The collation's name in the database.</summary>
    public string Name { get; } = name;

    /// <summary>The one engine that this applies to, such as <c>postgres</c>; by default all.</summary>
    public string? Engine { get; set; }
}
