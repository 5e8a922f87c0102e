namespace Keelson.Generators.Symbols;

/// <summary>Small questions about symbols.</summary>
internal static class SymbolFacts
{
    public static readonly SymbolDisplayFormat FullFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>A type's name for generated code.</summary>
    public static string FullName(this ITypeSymbol type) => type.ToDisplayString(FullFormat);

    /// <summary>A type's name for messages.</summary>
    public static string ShortName(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    /// <summary>A symbol's name for messages: <c>User</c> or <c>User.Age</c>.</summary>
    public static string Label(this ISymbol symbol) =>
        symbol is IPropertySymbol or IFieldSymbol or IMethodSymbol ? $"{symbol.ContainingType.Name}.{symbol.Name}" : symbol.Name;

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool HasAttribute(this ISymbol symbol, string name) => Annotations.Of(symbol).Has(name);

    public static bool IsObsoleteAsError(this ISymbol symbol) => Annotations.Of(symbol).Find(AttributeNames.Obsolete)?[1] is true;

    public static bool CanBeTypeArgument(this ITypeSymbol type) =>
        !type.IsRefLikeType && type.TypeKind is not (TypeKind.Error or TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic);

    /// <summary>A type without its question mark.</summary>
    public static ITypeSymbol NonNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    public static bool IsDeclaredNullable(this ITypeSymbol type) =>
        type.NullableAnnotation == NullableAnnotation.Annotated || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>Whether it is a reference type from code that has nullable annotations turned off.</summary>
    public static bool IsOblivious(this ITypeSymbol type) => type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.None };

    /// <summary>A type and its base classes short of <see cref="object"/>, the most basic first.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this INamedTypeSymbol type) =>
        type.BaseType is { SpecialType: SpecialType.None } parent ? parent.Lineage().Append(type) : [type];

    /// <summary>A type and those that it is nested in, the outermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> Nesting(this INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? outer.Nesting().Append(type) : [type];

    /// <summary>A property and those that it overrides, the nearest first.</summary>
    public static IEnumerable<IPropertySymbol> Overrides(this IPropertySymbol property) =>
        property.OverriddenProperty is { } overridden ? overridden.Overrides().Prepend(property) : [property];
}
