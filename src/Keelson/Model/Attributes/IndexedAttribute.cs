namespace Keelson;

/// <summary>Declares an index on a property or, on the class, on several.</summary>
/// <param name="properties">On a class, the indexed properties in order.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, AllowMultiple = true)]
public class IndexedAttribute(params string[] properties) : Attribute
{
    /// <summary>The indexed properties in order.</summary>
    public IReadOnlyList<string> Properties { get; } = properties;

    /// <summary>The index's name; by default one is made from the table and columns.</summary>
    public string? Name { get; set; }

    /// <summary>Those of the properties that are indexed in descending order.</summary>
    public string[]? Descending { get; set; }

    /// <summary>A SQL condition that limits the index to some rows.</summary>
    public string? Where { get; set; }
}

/// <summary>Declares an index whose values no two rows may share.</summary>
/// <param name="properties">On a class, the indexed properties in order.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, AllowMultiple = true)]
public sealed class UniqueAttribute(params string[] properties) : IndexedAttribute(properties);
