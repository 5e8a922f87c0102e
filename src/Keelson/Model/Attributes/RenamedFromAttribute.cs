namespace Keelson;

/// <summary>Makes the next migration rename a table or column instead of dropping it and adding another.</summary>
/// <param name="name">The former name in the database.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
public sealed class RenamedFromAttribute(string name) : Attribute
{
    /// <summary>The former name in the database.</summary>
    public string Name { get; } = name;
}
