namespace Keelson.Infrastructure;

/// <summary>A seeder's class, as the generator found it.</summary>
/// <param name="Model">Its model.</param>
/// <param name="TypeName">The class's full name.</param>
/// <param name="Name">The seeder's name.</param>
/// <param name="Order">Its place among the others.</param>
/// <param name="Create">Makes it.</param>
public sealed record SeederClass(string Model, string TypeName, string Name, int Order, Func<Seeder> Create)
{
    /// <inheritdoc/>
    public override string ToString() => Model == ModelAttribute.Default ? Name : $"{Model}/{Name}";
}
