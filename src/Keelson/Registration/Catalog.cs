namespace Keelson.Infrastructure;

/// <summary>
/// What one assembly adds to the models; the generator writes it. Everything is behind virtual members, so that trimming
/// removes what a program never asks for.
/// </summary>
public abstract class Catalog
{
    /// <summary>The definition of each entity's table, as JSON.</summary>
    public abstract IEnumerable<string> GetDefinitions();

    /// <summary>Calls <see cref="Codecs"/> to register the assembly's enums, ids and converted types.</summary>
    public abstract void RegisterCodecs();
}
