namespace Keelson;

/// <summary>Marks a <see cref="DataMigration"/> or a <see cref="SchemaMigration"/>, to run in order with the SQL files.</summary>
/// <param name="name">Its version and name, as a file's would be: <c>20260301120000_fill_slugs</c>.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CodeMigrationAttribute(string name) : Attribute
{
    /// <summary>Its version and name.</summary>
    public string Name { get; } = name;

    /// <summary>The migrations that must run first, such as <c>10</c> or, in another model, <c>billing/10</c>.</summary>
    public string[] After { get; set; } = [];

    /// <summary>The migrations that must run later.</summary>
    public string[] Before { get; set; } = [];

    /// <summary>The migrations whose work it does, so that it does not run where they have.</summary>
    public string[] Replaces { get; set; } = [];

    /// <summary>Whether it runs outside a transaction.</summary>
    public bool NoTransaction { get; set; }
}
