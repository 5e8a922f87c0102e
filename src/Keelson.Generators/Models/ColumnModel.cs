namespace Keelson.Generators.Models;

/// <summary>An entity's column.</summary>
internal sealed record ColumnModel(MemberModel Member, ColumnTraits Traits)
{
    public int MaxLength { get; init; }

    public int Precision { get; init; }

    public int Scale { get; init; }

    public string? RenamedFrom { get; init; }

    public EquatableArray<EngineText> SqlType { get; init; }

    public EquatableArray<EngineText> Collation { get; init; }

    public EquatableArray<EngineText> Computed { get; init; }

    public EquatableArray<EngineText> DefaultSql { get; init; }

    /// <summary>Constant defaults, as the invariant text of the stored value.</summary>
    public EquatableArray<EngineText> Default { get; init; }

    public SearchModel? Search { get; init; }

    public bool HasDefault => Default.Count + DefaultSql.Count > 0;

    public bool Has(ColumnTraits any) => (Traits & any) != 0;
}

/// <summary>A column's place in its table's full-text index.</summary>
internal sealed record SearchModel(SearchWeight Weight, string Language);

internal enum SearchWeight
{
    Highest,
    High,
    Normal,
    Low,
}

/// <summary>A setting for one engine, or for <see cref="AnyEngine"/>.</summary>
internal sealed record EngineText(string Engine, string Text)
{
    public const string AnyEngine = "*";
}
