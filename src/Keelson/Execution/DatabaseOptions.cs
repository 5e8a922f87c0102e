namespace Keelson;

/// <summary>How to open a <see cref="Database"/>.</summary>
public sealed class DatabaseOptions
{
    internal static DatabaseOptions Default { get; } = new();

    /// <summary>A URL, or the driver's own connection string. It is not needed over a data source, connection or transaction.</summary>
    public string? Url { get; init; }

    /// <summary>The engine, where it is not to be found from the URL among those that the program references.</summary>
    public Engine? Engine { get; init; }

    /// <summary>The models that schema sync and migrations apply to this database.</summary>
    public IReadOnlyList<string> Models { get; init; } = [ModelAttribute.Default];
}
