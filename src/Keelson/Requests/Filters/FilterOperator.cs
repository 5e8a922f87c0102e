namespace Keelson;

/// <summary>How a filter tests a column against a value.</summary>
public enum FilterOperator
{
    /// <summary>It equals the value, or one of a list.</summary>
    Equal,

    /// <summary>It differs from the value, or from all of a list.</summary>
    NotEqual,

    /// <summary>It is less than the value.</summary>
    Less,

    /// <summary>It is at most the value.</summary>
    LessOrEqual,

    /// <summary>It is greater than the value.</summary>
    Greater,

    /// <summary>It is at least the value.</summary>
    GreaterOrEqual,

    /// <summary>It holds the text, which is taken literally; or, as an array, the value or one of a list.</summary>
    Contains,

    /// <summary>It starts with the text, which is taken literally.</summary>
    StartsWith,

    /// <summary>It ends with the text, which is taken literally.</summary>
    EndsWith,

    /// <summary>It is null if the value is true, and not null if the value is false.</summary>
    IsNull,
}
