namespace Keelson;

/// <summary>Makes a partial type a shape that queries can select and that hand-written SQL can be read into.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ProjectionAttribute : Attribute;
