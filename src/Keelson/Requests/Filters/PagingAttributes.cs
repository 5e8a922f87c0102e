namespace Keelson;

/// <summary>Marks the text member of a filter that gives the order, as in <c>-age,name</c>.</summary>
/// <param name="allowed">The entity's properties that it may name; with none, all of them.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class SortAttribute(params string[] allowed) : Attribute
{
    /// <summary>The entity's properties that it may name; with none, all of them.</summary>
    public IReadOnlyList<string> Allowed { get; } = allowed;
}

/// <summary>Marks the member of a filter that says how many rows to keep.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class LimitAttribute : Attribute
{
    /// <summary>The most that may be asked for.</summary>
    public int Max { get; set; }

    /// <summary>The limit when the member is null; without it, that is <see cref="Max"/>.</summary>
    public int Default { get; set; }
}

/// <summary>Marks the member of a filter that says how many rows to leave out first.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class OffsetAttribute : Attribute;
