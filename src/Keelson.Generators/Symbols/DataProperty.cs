using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>A property that holds data: a column or a relation.</summary>
internal sealed record DataProperty(IPropertySymbol Symbol, IReadOnlyList<Annotation> Annotations, Setter Setter)
{
    public string Name => Symbol.Name;

    public string Label => Symbol.Label();

    public ITypeSymbol Type => Symbol.Type;

    public Location? Location => Symbol.Locations.FirstOrDefault();

    /// <summary>The attribute that makes it a relation, if it is one.</summary>
    public Annotation? Relation => Annotations.FirstOrDefault(annotation => AttributeNames.IsRelation(annotation.FullName));
}
