namespace Keelson;

/// <summary>Code that puts rows in a database once. Mark it with <see cref="SeederAttribute"/>.</summary>
public abstract class Seeder
{
    /// <summary>Writes the rows. <paramref name="db"/> is a transaction, which also records that the seeder has run.</summary>
    public abstract Task SeedAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken);
}

/// <summary>Marks a <see cref="Seeder"/>.</summary>
/// <param name="name">The name under which it is recorded and asked for.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SeederAttribute(string name) : Attribute
{
    /// <summary>The name under which it is recorded and asked for.</summary>
    public string Name { get; } = name;

    /// <summary>Lower numbers run first; equal ones run by name.</summary>
    public int Order { get; set; }
}
