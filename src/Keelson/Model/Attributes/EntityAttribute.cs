namespace Keelson;

/// <summary>Makes a partial class or record the description of a table.</summary>
/// <param name="table">The table's name; by default the plural of the type's name, in the naming style.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class EntityAttribute(string? table = null) : Attribute
{
    /// <summary>The table's name, if one was given.</summary>
    public string? Table { get; } = table;

    /// <summary>The schema that holds the table.</summary>
    public string? Schema { get; set; }

    /// <summary>The name of the table's property on <see cref="Executor"/>; by default the table's name in PascalCase.</summary>
    public string? Property { get; set; }

    /// <summary>Whether rows have no key, as those of a view.</summary>
    public bool Keyless { get; set; }

    /// <summary>Whether schema sync and migrations look after the table; by default they do unless it is keyless.</summary>
    public bool Migrate { get; set; }
}
