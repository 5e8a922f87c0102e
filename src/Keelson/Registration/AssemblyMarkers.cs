namespace Keelson.Infrastructure;

/// <summary>Marks an engine's assembly, so that the generator registers the engine in each assembly that references it.</summary>
/// <param name="type">The engine, which has a public static <c>Instance</c>.</param>
/// <param name="name">The engine's name.</param>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class ProvidesEngineAttribute(Type type, string name) : Attribute
{
    /// <summary>The engine.</summary>
    public Type Type { get; } = type;

    /// <summary>The engine's name.</summary>
    public string Name { get; } = name;
}

/// <summary>
/// Marks an assembly that has a <see cref="Catalog"/>, so that the generator registers it in each assembly that references it.
/// </summary>
/// <param name="type">The catalog, which has a public static <c>Instance</c>.</param>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class ProvidesCatalogAttribute(Type type) : Attribute
{
    /// <summary>The catalog.</summary>
    public Type Type { get; } = type;
}

/// <summary>Holds a table's definition in an assembly's metadata, where tools read it without running the program.</summary>
/// <param name="json">The definition.</param>
/// <param name="file">The entity's source file.</param>
/// <param name="line">The entity's line.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class TableDefinitionAttribute(string json, string file, int line) : Attribute
{
    /// <summary>The definition.</summary>
    public string Json { get; } = json;

    /// <summary>The entity's source file.</summary>
    public string File { get; } = file;

    /// <summary>The entity's line.</summary>
    public int Line { get; } = line;
}
