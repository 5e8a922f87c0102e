using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Chooses a constructor, and divides a type's members between it, the object initializer and accessors.</summary>
internal static class ConstructionReader
{
    /// <summary>The constructors whose every parameter stands for a property or is optional, the shortest first.</summary>
    public static IReadOnlyList<IMethodSymbol> Candidates(INamedTypeSymbol type, IReadOnlyList<DataProperty> columns, ReadContext context)
    {
        var unread = type.Lineage().SelectMany(part => part.GetMembers()).OfType<IPropertySymbol>().Where(IsLeftUnread).ToList();
        List<IMethodSymbol> candidates =
        [
            .. type.InstanceConstructors
                .Where(constructor => !constructor.IsObsoleteAsError() && constructor.Parameters.All(CanFill))
                .OrderBy(constructor => constructor.Parameters.Length),
        ];
        if (candidates.Count == 0)
        {
            context.Report(ModelDiagnostics.NoConstructor, context.Home, type.Name);
        }

        return candidates;

        bool CanFill(IParameterSymbol parameter) => parameter.RefKind is RefKind.None or RefKind.In && Position(parameter, columns) switch
        {
            { } position => context.Compilation.HasImplicitConversion(columns[position].Type, parameter.Type),
            null => parameter.IsOptional || unread.Exists(property => SameName(property.Name, parameter.Name)),
        };

        // A parameter that stands for such a property gets its type's default.
        static bool IsLeftUnread(IPropertySymbol property) => Annotations.Of(property)
            .Any(annotation => annotation.FullName == AttributeNames.NotMapped || AttributeNames.IsRelation(annotation.FullName));
    }

    /// <summary>The position of the column that a parameter stands for.</summary>
    public static int? Position(IParameterSymbol parameter, IReadOnlyList<DataProperty> columns) => Enumerable.Range(0, columns.Count)
        .Where(i => SameName(columns[i].Name, parameter.Name))
        .OrderBy(i => columns[i].Name != parameter.Name)
        .Select(i => (int?)i)
        .FirstOrDefault();

    public static Construction Read(IMethodSymbol? constructor, IReadOnlyList<DataProperty> columns)
    {
        if (constructor is null)
        {
            return Construction.None;
        }

        EquatableArray<Slot> arguments =
        [
            .. constructor.Parameters
                .Select(parameter => new Slot(parameter.Name, parameter.Type.FullName(), Position(parameter, columns)))
                .Where((slot, i) => slot.Member is not null || !constructor.Parameters[i].IsOptional),
        ];
        var required = constructor.HasAttribute(AttributeNames.SetsRequiredMembers) ? [] : Required(constructor.ContainingType).ToList();
        var rest = Enumerable.Range(0, columns.Count)
            .Where(i => arguments.All(slot => slot.Member != i) || required.Exists(slot => slot.Name == columns[i].Name))
            .ToLookup(i => columns[i].Setter.Kind is SetterKind.Set or SetterKind.Init);
        return new(
            arguments,
            [
                .. rest[true].Select(i => new Slot(columns[i].Name, columns[i].Type.FullName(), i)),
                .. required.Where(slot => columns.All(column => column.Name != slot.Name)),
            ],
            [.. rest[false]]);
    }

    private static IEnumerable<Slot> Required(INamedTypeSymbol type) => type.Lineage()
        .SelectMany(part => part.GetMembers())
        .Select(member => member switch
        {
            IPropertySymbol { IsRequired: true, IsOverride: false } property => new Slot(member.Name, property.Type.FullName(), null),
            IFieldSymbol { IsRequired: true } field => new Slot(member.Name, field.Type.FullName(), null),
            _ => null,
        })
        .OfType<Slot>();

    private static bool SameName(string property, string parameter) => property.Equals(parameter, StringComparison.OrdinalIgnoreCase);
}
