namespace Keelson;

/// <summary>
/// Leaves a column out of an entity's inserts, so that its default applies, or out of its updates, so that it keeps its value.
/// </summary>
/// <param name="from">The writes that leave it out.</param>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
public sealed class OmitAttribute(Writes from) : Attribute
{
    /// <summary>The writes that leave it out.</summary>
    public Writes From { get; } = from;

    /// <summary>Whether it is left out only when the property is null.</summary>
    public bool WhenNull { get; set; }
}

/// <summary>Kinds of write.</summary>
[Flags]
public enum Writes
{
    /// <summary>Inserts.</summary>
    Insert = 1,

    /// <summary>Updates.</summary>
    Update = 2,
}
