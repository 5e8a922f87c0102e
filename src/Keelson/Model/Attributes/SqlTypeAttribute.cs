namespace Keelson;

/// <summary>Gives a column its SQL type on one engine; <c>[Column(TypeName = ...)]</c> does so on all.</summary>
/// <param name="name">The type, such as <c>jsonb</c>.</param>
/// <param name="engine">The engine, such as <c>postgres</c>.</param>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
public sealed class SqlTypeAttribute(string name, string engine) : Attribute
{
    /// <summary>The type.</summary>
    public string Name { get; } = name;

    /// <summary>The engine.</summary>
    public string Engine { get; } = engine;
}
