namespace Keelson.Infrastructure;

/// <summary>What queries and writes need to know of a column.</summary>
/// <param name="name">The column's name.</param>
/// <param name="property">The property's name.</param>
/// <param name="typeName">The property's type as C# spells it, for messages.</param>
/// <param name="codec">How the property's values are stored.</param>
/// <param name="traits">How the column takes part in reads and writes.</param>
public sealed class ColumnModel(string name, string property, string typeName, Codec codec, ColumnTraits traits = ColumnTraits.None)
{
    /// <summary>The column's name.</summary>
    public string Name { get; } = name;

    /// <summary>The greatest length of its text or bytes, or 0 for no limit.</summary>
    public int MaxLength { get; init; }

    /// <summary>How many digits its decimals have in all, or 0 for no limit.</summary>
    public int Precision { get; init; }

    /// <summary>How many digits of its decimals follow the point.</summary>
    public int Scale { get; init; }

    /// <summary>Its weight in the table's full-text index and that index's language, if it is in one.</summary>
    public (SearchWeight Weight, string Language)? Search { get; init; }

    internal string Property { get; } = property;

    internal string TypeName { get; } = typeName;

    internal Codec Codec { get; } = codec;

    internal bool IsNullable => Has(ColumnTraits.Nullable);

    internal bool IsLimited => MaxLength > 0 || Precision > 0;

    internal bool Has(ColumnTraits any) => (traits & any) != 0;
}
