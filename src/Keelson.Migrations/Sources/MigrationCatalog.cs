namespace Keelson.Infrastructure;

/// <summary>One assembly's migrations and seeders; the generator writes it. Trimming removes what is never called.</summary>
public abstract class MigrationCatalog
{
    /// <summary>The files for an engine.</summary>
    public abstract IEnumerable<MigrationFile> GetFiles(string engine);

    /// <summary>The migrations that are written in C#.</summary>
    public abstract IEnumerable<MigrationClass> GetClasses();

    /// <summary>The seeders.</summary>
    public abstract IEnumerable<SeederClass> GetSeeders();
}

/// <summary>Marks an assembly that has a <see cref="MigrationCatalog"/>, so that each assembly that references it registers that.</summary>
/// <param name="type">The catalog, which has a public static <c>Instance</c>.</param>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class ProvidesMigrationsAttribute(Type type) : Attribute
{
    /// <summary>The catalog.</summary>
    public Type Type { get; } = type;
}

/// <summary>The program's migration catalogs, which generated module initializers add as they do to <see cref="Registry"/>.</summary>
public static class MigrationRegistry
{
    private static ImmutableArray<MigrationCatalog> catalogs = [];

    /// <summary>The catalogs.</summary>
    public static ImmutableArray<MigrationCatalog> Catalogs => catalogs;

    /// <summary>Adds a catalog, unless it is there already.</summary>
    public static void Add(MigrationCatalog catalog) =>
        ImmutableInterlocked.Update(ref catalogs, known => known.Contains(catalog) ? known : known.Add(catalog));
}
