namespace Keelson;

/// <summary>
/// Gives a column the value that it takes in rows written without it. Inserts still send the property unless it is marked
/// <see cref="OmitAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
public sealed class DefaultAttribute : Attribute
{
    /// <summary>Declares a default that <see cref="Sql"/> gives.</summary>
    public DefaultAttribute()
    {
    }

    /// <summary>Declares a constant default.</summary>
    /// <param name="value">The constant; for a type that attributes cannot hold, such as <see cref="Guid"/>, its invariant text.</param>
    public DefaultAttribute(object value) => Value = value;

    /// <summary>The constant.</summary>
    public object? Value { get; }

    /// <summary>A SQL expression that gives the default.</summary>
    public string? Sql { get; set; }

    /// <summary>The one engine that this applies to, such as <c>postgres</c>; by default all.</summary>
    public string? Engine { get; set; }
}
