using Keelson.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the properties that hold a type's data, inherited ones first.</summary>
internal static class PropertyReader
{
    public static IReadOnlyList<DataProperty> Read(INamedTypeSymbol type, ReadContext context)
    {
        // A member that overrides or hides another takes its place in the order.
        var members = type.Lineage()
            .SelectMany(part => part.GetMembers())
            .Where(member => member is IPropertySymbol or IFieldSymbol { IsImplicitlyDeclared: false })
            .GroupBy(member => member.Name, (_, namesakes) => namesakes.Last());
        return [.. members.Select(member => Read(type, member, context)).OfType<DataProperty>()];
    }

    private static DataProperty? Read(INamedTypeSymbol type, ISymbol member, ReadContext context)
    {
        var property = member as IPropertySymbol;
        IReadOnlyList<Annotation> annotations = property is null ? Annotations.Of(member) : [.. AnnotationsOf(property)];
        var setter = property is null ? null : SetterReader.Read(type, property, context.Compilation);
        (string Reason, string Remedy)? exclusion = member switch
        {
            _ when annotations.Has(AttributeNames.NotMapped) => ("is [NotMapped]", "remove [NotMapped]"),
            { IsStatic: true } => ("is static", "remove 'static'"),
            IFieldSymbol => ("is a field", "make it a property"),
            IPropertySymbol { IsIndexer: true } => ("is an indexer", "move it to a property"),
            _ when Getter(property!) is not { DeclaredAccessibility: Accessibility.Public } => ("has no public getter", "make it public"),
            _ when setter is null => ("is computed in C#", "give it a setter"),
            _ => null,
        };

        if (exclusion is var (reason, remedy))
        {
            ReportExcluded(member, annotations, reason, remedy, context);
            return null;
        }

        if (property!.Overrides().SelectMany(one => new ISymbol?[] { one, one.GetMethod, one.SetMethod }).Any(IsForbidden))
        {
            context.Report(ModelDiagnostics.ObsoleteProperty, member.Locations.FirstOrDefault(), member.Label());
        }

        return new(property!, annotations, setter!);
    }

    private static void ReportExcluded(
        ISymbol member, IReadOnlyList<Annotation> annotations, string reason, string remedy, ReadContext context)
    {
        // An override may opt out of what its base class maps.
        var own = annotations.Has(AttributeNames.NotMapped) ? Annotations.Of(member) : annotations;
        if (own.FirstOrDefault(one => AttributeNames.IsForColumns(one.FullName) || AttributeNames.IsRelation(one.FullName)) is { } stray)
        {
            context.Report(ModelDiagnostics.NotAColumn, stray, reason, remedy);
        }
        else if (member is IFieldSymbol { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            && !annotations.Has(AttributeNames.NotMapped))
        {
            context.Report(ModelDiagnostics.FieldIsNoColumn, member.Locations.FirstOrDefault(), member.Label());
        }
    }

    private static bool IsForbidden(ISymbol? symbol) => symbol is not null && symbol.IsObsoleteAsError();

    private static IMethodSymbol? Getter(IPropertySymbol property) =>
        property.Overrides().Select(one => one.GetMethod).FirstOrDefault(getter => getter is not null);

    // An override keeps the attributes of what it overrides, but for those that it repeats.
    public static IEnumerable<Annotation> AnnotationsOf(IPropertySymbol property)
    {
        List<Annotation> own = [.. Annotations.Of(property), .. PositionalParameter(property).SelectMany(Annotations.Of)];
        return property.OverriddenProperty is { } overridden
            ? own.Concat(AnnotationsOf(overridden).Where(one => !own.Has(one.FullName)))
            : own;
    }

    // [MaxLength] and [Required] in a record's parameter list land on the parameter unless they say "property:".
    private static IEnumerable<IParameterSymbol> PositionalParameter(IPropertySymbol property) =>
        property.DeclaringSyntaxReferences is [var reference] && reference.GetSyntax() is ParameterSyntax
            ? property.ContainingType.InstanceConstructors
                .SelectMany(constructor => constructor.Parameters)
                .Where(parameter => parameter.Locations.SequenceEqual(property.Locations))
            : [];
}
