using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Reads a type marked <c>[Projection]</c>.</summary>
internal static class ProjectionReader
{
    public static ProjectionModel? Read(INamedTypeSymbol type, ReadContext context)
    {
        var annotations = Annotations.Of(type);
        if (annotations.Has(AttributeNames.Entity))
        {
            context.Report(ModelDiagnostics.ConflictingAttributes, annotations.Find(AttributeNames.Projection)!, "[Entity]");
            return null;
        }

        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct)
            || DeclarationReader.ReadProjection(type, context) is not { } declaration)
        {
            return null;
        }

        var properties = PropertyReader.Read(type, context);
        var own = properties.Where(property => property.Symbol.ContainingType.Is(type)).SelectMany(property => property.Annotations);
        foreach (var annotation in annotations.Concat(own).Where(annotation => IsForTables(annotation.FullName)))
        {
            context.Report(ModelDiagnostics.NoEffectOnProjection, annotation);
        }

        // The longest constructor is the one that users think of as the projection's shape, so Of follows it.
        var constructor = ConstructionReader.Candidates(type, properties, context) is [.., var longest] ? longest : null;
        var leading = (constructor?.Parameters ?? []).Select(parameter => ConstructionReader.Position(parameter, properties)).OfType<int>();
        var members = MemberReader.Read(type, leading.Select(i => properties[i]).Union(properties), _ => false, context);
        List<DataProperty> ordered = [.. members.Select(member => member.Property)];
        return new()
        {
            Type = declaration,
            Members = [.. members.Select(member => member.Member)],
            Construction = ConstructionReader.Read(constructor, ordered),
            DefaultMappings = MappingReader.ReadDefaults(ordered, context),
            IsValid = !context.HasErrors,
        };
    }

    private static bool IsForTables(string name) => name.StartsWith("Keelson.", StringComparison.Ordinal)
        && name is not (AttributeNames.ConvertWith or AttributeNames.Json or AttributeNames.StoredAs)
        && (AttributeNames.IsForColumns(name) || AttributeNames.IsRelation(name) || name == AttributeNames.Model);
}
