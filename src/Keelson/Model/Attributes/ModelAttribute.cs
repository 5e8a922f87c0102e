namespace Keelson;

/// <summary>Puts an assembly's entities and migrations, or one entity, in a named model instead of the default one.</summary>
/// <param name="name">The model's name.</param>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class, Inherited = false)]
public sealed class ModelAttribute(string name) : Attribute
{
    /// <summary>The name of the model that everything belongs to unless it names another.</summary>
    public const string Default = "default";

    /// <summary>The model's name.</summary>
    public string Name { get; } = name;
}
