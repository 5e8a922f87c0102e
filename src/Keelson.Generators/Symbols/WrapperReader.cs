namespace Keelson.Generators.Symbols;

/// <summary>Recognises a strongly typed id: a struct or record that holds one value, with a constructor that takes it.</summary>
internal static class WrapperReader
{
    /// <summary>The property that gives the wrapped value, or null if the type is no wrapper.</summary>
    public static IPropertySymbol? FindValue(ITypeSymbol type, ISymbol within, Compilation compilation)
    {
        if (type is not INamedTypeSymbol { IsAbstract: false } named || !(named.IsRecord || named.TypeKind == TypeKind.Struct)
            || named.HasAttribute(AttributeNames.Entity) || named.FullName().StartsWith("global::System.", StringComparison.Ordinal))
        {
            return null;
        }

        var members = named.Lineage().SelectMany(part => part.GetMembers()).Where(member => !member.IsStatic).ToList();
        var properties = members.OfType<IPropertySymbol>().Where(one => one.DeclaredAccessibility == Accessibility.Public).ToList();
        var values =
            from constructor in named.InstanceConstructors
            where constructor.Parameters is [{ RefKind: RefKind.None or RefKind.In }] && IsUsable(constructor)
            from property in properties
            where property.Name.Equals(constructor.Parameters[0].Name, StringComparison.OrdinalIgnoreCase)
                && property.Type.Is(constructor.Parameters[0].Type) && property.GetMethod is { } getter && IsUsable(getter)
                && (!property.IsRequired || constructor.HasAttribute(AttributeNames.SetsRequiredMembers))
            select property;

        // Whatever else it held would be lost on the way to the database.
        return values.FirstOrDefault() is { } value
            && members.OfType<IFieldSymbol>().Count() <= 1
            && properties.All(other => other.Is(value) || (other.SetMethod is null && !SetterReader.IsAutomatic(other)))
                ? value
                : null;

        bool IsUsable(IMethodSymbol method) => compilation.IsSymbolAccessibleWithin(method, within) && !method.IsObsoleteAsError();
    }
}
