namespace Keelson.Infrastructure;

/// <summary>A column as one engine holds it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its SQL type.</param>
public sealed record SchemaColumn(string Name, string Type)
{
    /// <summary>The kind of value in it, where that is known.</summary>
    public StoreType? Kind { get; init; }

    /// <summary>The most characters or bytes in a value.</summary>
    public int? MaxLength { get; init; }

    /// <summary>The most digits in a value.</summary>
    public int? Precision { get; init; }

    /// <summary>How many of those digits follow the point.</summary>
    public int? Scale { get; init; }

    /// <summary>Whether it may hold null.</summary>
    public bool Nullable { get; init; }

    /// <summary>Whether the database counts its values up.</summary>
    public bool Identity { get; init; }

    /// <summary>Its collation, unless that is the default.</summary>
    public string? Collation { get; init; }

    /// <summary>Its default, as SQL.</summary>
    public string? Default { get; init; }

    /// <summary>The SQL that computes it.</summary>
    public string? Computed { get; init; }

    /// <summary>What tells it from its table's other columns whatever it is called.</summary>
    internal string Id { get; init; } = Name;

    internal string? RenamedFrom { get; init; }

    /// <summary>Whether a row cannot be written without a value for it.</summary>
    public bool NeedsValue() => !Nullable && !Identity && Default is null && Computed is null;
}
