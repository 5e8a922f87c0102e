using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the types inside a JSON column, and the members of each that the serializer writes.</summary>
internal static class JsonTypeReader
{
    private const int IgnoredAlways = 1;

    // A generic type can mention ever larger forms of itself.
    private const int MostTypes = 2000;

    /// <summary>The types whose paths this assembly must declare: those that no assembly before it has declared them for.</summary>
    public static EquatableArray<JsonTypeModel> Read(ITypeSymbol root, Compilation compilation) =>
    [
        .. Reachable([root])
            .OfType<INamedTypeSymbol>()
            .Where(type => HasMembers(type) && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))
            .Where(type => !compilation.GetTypesByMetadataName($"Keelson.{ClassName(type)}")
                .Any(declared => compilation.IsSymbolAccessibleWithin(declared, compilation.Assembly)))
            .Select(type => new JsonTypeModel(
                type.FullName(), ClassName(type), type.IsValueType, IsPublic(type), [.. Members(type).Select(Model)]))
            .OrderBy(type => type.ClassName, StringComparer.Ordinal),
    ];

    public static HashSet<ITypeSymbol> Reachable(IEnumerable<ITypeSymbol> roots)
    {
        HashSet<ITypeSymbol> found = new(SymbolEqualityComparer.Default);
        for (Queue<ITypeSymbol> next = new(roots); next.Count > 0 && found.Count < MostTypes;)
        {
            if (next.Dequeue().NonNullable() is var type && found.Add(type))
            {
                foreach (var inner in Inner(type))
                {
                    next.Enqueue(inner);
                }
            }
        }

        return found;
    }

    /// <summary>The members of a type that a query can name.</summary>
    public static IEnumerable<(string Name, ITypeSymbol Type)> PathsOf(ITypeSymbol type) =>
        type is INamedTypeSymbol named && HasMembers(named) ? Members(named).Select(member => (member.Name, TypeOf(member))) : [];

    private static IEnumerable<ITypeSymbol> Inner(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named when HasMembers(named) => Members(named).Select(TypeOf),
        INamedTypeSymbol { Name: "KeyValuePair" } entry => entry.TypeArguments,
        _ => type.AllInterfaces.Append(type).OfType<INamedTypeSymbol>()
            .Where(face => face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            .SelectMany(face => face.TypeArguments),
    };

    private static bool HasMembers(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface, SpecialType: SpecialType.None }
        && !$"{type.ContainingNamespace.ToDisplayString()}.".StartsWith("System.", StringComparison.Ordinal)
        && !type.AllInterfaces.Any(face => face.SpecialType == SpecialType.System_Collections_IEnumerable)
        && !type.HasAttribute(AttributeNames.JsonConverter)
        && CompoundReader.BoundOf(type) is null;

    private static IEnumerable<ISymbol> Members(INamedTypeSymbol type) => type.Lineage()
        .SelectMany(part => part.GetMembers())
        .Where(member => member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public })
        .Where(member => member is IFieldSymbol
            or IPropertySymbol { IsIndexer: false, GetMethod.DeclaredAccessibility: Accessibility.Public })
        .GroupBy(member => member.Name, (_, namesakes) => namesakes.Last())
        .Where(member => IsWritten(member)
            && TypeOf(member).CanBeTypeArgument() && TypeOf(member).SpecialType != SpecialType.System_Object);

    private static bool IsWritten(ISymbol member) => Annotations.Of(member) is var annotations
        && (member is IPropertySymbol || annotations.Has(AttributeNames.JsonInclude))
        && !annotations.Has(AttributeNames.JsonExtensionData)
        && (annotations.Find(AttributeNames.JsonIgnore) is not { } ignore || ignore["Condition"] is not (null or IgnoredAlways));

    private static ITypeSymbol TypeOf(ISymbol member) => (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type;

    private static JsonMemberModel Model(ISymbol member) => new(
        member.Name,
        Annotations.Of(member).Find(AttributeNames.JsonPropertyName)?[0] as string,
        TypeOf(member).FullName(),
        TypeOf(member) is { IsValueType: true } type && type.IsDeclaredNullable() ? type.NonNullable().FullName() : null);

    private static bool IsPublic(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsPublic(array.ElementType),
        INamedTypeSymbol named =>
            named.Nesting().All(one => one.DeclaredAccessibility == Accessibility.Public && one.TypeArguments.All(IsPublic)),
        _ => false,
    };

    // Underscores are doubled so that A.B_C and A_B.C stay apart.
    private static string ClassName(ITypeSymbol type) => "JsonPathsOf_" + string.Concat(
        type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat).Replace("global::", "")
            .Select(letter => letter == '_' ? "__" : char.IsLetterOrDigit(letter) ? $"{letter}" : letter == '.' ? "_" : $"_{(int)letter}"));
}
