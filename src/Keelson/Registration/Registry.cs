namespace Keelson.Infrastructure;

/// <summary>
/// The engines and catalogs of the program. A module initializer runs only once its assembly is touched, so each assembly's
/// generated initializer adds those of all the assemblies that it references.
/// </summary>
public static class Registry
{
    private static readonly Lock Changing = new();
    private static ImmutableArray<Engine> engines = [];
    private static ImmutableArray<Catalog> catalogs = [];

    /// <summary>The engines.</summary>
    public static ImmutableArray<Engine> Engines => engines;

    /// <summary>The catalogs.</summary>
    public static ImmutableArray<Catalog> Catalogs => catalogs;

    /// <summary>Adds an engine, unless it is there already.</summary>
    public static void Add(Engine engine) => AddOnce(ref engines, engine);

    /// <summary>Adds a catalog, unless it is there already.</summary>
    public static void Add(Catalog catalog) => AddOnce(ref catalogs, catalog);

    private static void AddOnce<T>(ref ImmutableArray<T> items, T item)
    {
        lock (Changing)
        {
            if (!items.Contains(item))
            {
                items = items.Add(item);
            }
        }
    }
}
