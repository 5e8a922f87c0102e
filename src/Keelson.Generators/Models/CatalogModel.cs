namespace Keelson.Generators.Models;

/// <summary>What an assembly registers when it is first touched.</summary>
/// <param name="Assembly">The assembly.</param>
/// <param name="Entities">Its entities.</param>
/// <param name="Codecs">The default storage of each type of its own or that it uses.</param>
internal sealed record CatalogModel(AssemblyModel Assembly, EquatableArray<TypeDeclaration> Entities, EquatableArray<ValueMapping> Codecs)
{
    public bool IsEmpty => Entities.Count + Codecs.Count == 0;

    public static CatalogModel Of(AssemblyModel assembly, IEnumerable<TypeDeclaration> entities, IEnumerable<ValueMapping> codecs) => new(
        assembly,
        [.. entities.OrderBy(entity => entity.FullName, StringComparer.Ordinal)],
        [.. codecs.Distinct().OrderBy(codec => codec.Type, StringComparer.Ordinal)]);
}

/// <summary>The assembly being compiled.</summary>
/// <param name="CatalogName">The name of its catalog, which no other assembly's has.</param>
/// <param name="Provided">The full names of the engines and catalogs that it can see.</param>
internal sealed record AssemblyModel(string CatalogName, EquatableArray<string> Provided);

/// <summary>Where an entity is declared.</summary>
internal sealed record TableSite(TypeDeclaration Entity, string File, int Line);
