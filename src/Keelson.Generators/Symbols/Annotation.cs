namespace Keelson.Generators.Symbols;

/// <summary>One use of an attribute.</summary>
internal sealed class Annotation(AttributeData data, INamedTypeSymbol type, ISymbol owner)
{
    public string FullName { get; } = $"{type.ContainingNamespace.ToDisplayString()}.{type.MetadataName}";

    /// <summary>Its name as it is written between brackets.</summary>
    public string Name => type.Name.EndsWith("Attribute", StringComparison.Ordinal) ? type.Name[..^"Attribute".Length] : type.Name;

    /// <summary>What it is on, for messages.</summary>
    public string Owner => owner is IParameterSymbol ? $"{owner.ContainingType.Name}.{owner.Name}" : owner.Label();

    public Location? Location => data.ApplicationSyntaxReference is { } syntax ? Location.Create(syntax.SyntaxTree, syntax.Span) : null;

    public ITypeSymbol TypeArgument => type.TypeArguments[0];

    public ImmutableArray<TypedConstant> Arguments => data.ConstructorArguments;

    /// <summary>A positional argument, or null if it is absent.</summary>
    public object? this[int position] => position < Arguments.Length ? ValueOf(Arguments[position]) : null;

    /// <summary>A named argument, or null if it is absent.</summary>
    public object? this[string name] => ValueOf(data.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value);

    private static object? ValueOf(TypedConstant constant) => constant switch
    {
        { IsNull: true } => null,
        { Kind: TypedConstantKind.Array } => constant.Values.Select(item => item.Value as string ?? "").ToArray(),
        _ => constant.Value,
    };
}

internal static class Annotations
{
    /// <summary>The attributes of a symbol, less those that the compiler has already found fault with.</summary>
    public static IReadOnlyList<Annotation> Of(ISymbol symbol) =>
    [
        .. symbol.GetAttributes()
            .Where(data => data is { AttributeClass.TypeKind: TypeKind.Class, AttributeConstructor: not null })
            .Where(data => !data.ConstructorArguments.Any(argument => argument.Kind == TypedConstantKind.Error))
            .Select(data => new Annotation(data, data.AttributeClass!, symbol)),
    ];

    public static IEnumerable<Annotation> Named(this IEnumerable<Annotation> all, string name) => all.Where(one => one.FullName == name);

    public static Annotation? Find(this IEnumerable<Annotation> all, string name) => all.Named(name).FirstOrDefault();

    public static bool Has(this IEnumerable<Annotation> all, string name) => all.Named(name).Any();
}
