namespace Keelson;

/// <summary>Says which column a filter's member tests, and how. Several on one member are joined by "or".</summary>
/// <param name="property">The entity's property if it is not the one of the member's name, or a path into JSON: <c>Theme.Name</c>.</param>
/// <param name="test">How the column is tested.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter, AllowMultiple = true)]
public sealed class WhereAttribute(string? property = null, FilterOperator test = FilterOperator.Equal) : Attribute
{
    /// <summary>Tests the column of the member's own name.</summary>
    public WhereAttribute(FilterOperator test)
        : this(null, test)
    {
    }

    /// <summary>The entity's property, or a path from it into JSON.</summary>
    public string? Property { get; } = property;

    /// <summary>How the column is tested.</summary>
    public FilterOperator Test { get; } = test;

    /// <summary>Whether text is compared without regard to case.</summary>
    public bool IgnoreCase { get; set; }

    /// <summary>Whether an empty list is skipped as null is, instead of matching nothing.</summary>
    public bool SkipEmpty { get; set; }
}
