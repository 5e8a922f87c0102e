namespace Keelson;

/// <summary>
/// Puts a text property in its entity's full-text index, which sync and migrations create and the database keeps up to date.
/// </summary>
/// <param name="weight">How much a match here counts towards the rank.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SearchableAttribute(SearchWeight weight = SearchWeight.Normal) : Attribute
{
    /// <summary>How much a match here counts towards the rank.</summary>
    public SearchWeight Weight { get; } = weight;

    /// <summary>The language of the entity's whole index: <c>english</c> by default, or <c>simple</c> for no stemming.</summary>
    public string? Language { get; set; }
}

/// <summary>How much a match in a column counts, against the entity's other columns.</summary>
public enum SearchWeight
{
    /// <summary>1.</summary>
    Highest,

    /// <summary>0.4.</summary>
    High,

    /// <summary>0.2.</summary>
    Normal,

    /// <summary>0.1.</summary>
    Low,
}
