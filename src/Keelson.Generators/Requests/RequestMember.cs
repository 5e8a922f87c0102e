using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>A property of a record, with its attributes for requests.</summary>
internal sealed record RequestMember(IPropertySymbol Symbol, IReadOnlyList<Annotation> Marks)
{
    public string Name => Symbol.Name;

    public string Label => Symbol.Label();

    public Location? Location => Symbol.Locations.FirstOrDefault();

    public Presence Presence => Held is not null ? Presence.Optional
        : Symbol.Type.IsDeclaredNullable() || Symbol.Type.IsOblivious() ? Presence.Nullable
        : Presence.Required;

    /// <summary>Its type, or the one inside its <c>Optional</c>.</summary>
    public ITypeSymbol ValueType => Held ?? Symbol.Type;

    private ITypeSymbol? Held => Symbol.Type is INamedTypeSymbol
    {
        Name: "Optional",
        ContainingNamespace: { Name: "Keelson", ContainingNamespace.IsGlobalNamespace: true },
        TypeArguments: [var held],
    }
        ? held
        : null;

    /// <summary>The public properties that hold data, and any other that has an attribute; inherited ones first.</summary>
    public static IReadOnlyList<RequestMember> Read(INamedTypeSymbol type, ReadContext context) =>
    [
        .. type.Lineage()
            .SelectMany(part => part.GetMembers())
            .Where(member => member is IPropertySymbol or IFieldSymbol { IsImplicitlyDeclared: false })
            .GroupBy(member => member.Name, (_, namesakes) => Read(type, namesakes.Last(), context))
            .OfType<RequestMember>(),
    ];

    private static RequestMember? Read(INamedTypeSymbol type, ISymbol member, ReadContext context)
    {
        var property = member as IPropertySymbol;
        IReadOnlyList<Annotation> all = property is null ? Annotations.Of(member) : [.. PropertyReader.AnnotationsOf(property)];
        var marks = all.Where(one => RequestAttributes.IsForMembers(one.FullName)).ToList();
        if (all.Has(AttributeNames.NotMapped))
        {
            marks.ForEach(mark => context.Report(RequestDiagnostics.Misplaced, mark, "the member is [NotMapped]"));
            return null;
        }

        var holdsData = member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            && (property is null || (!property.IsIndexer && SetterReader.Read(type, property, context.Compilation) is not null));
        if (!holdsData && marks.Count == 0)
        {
            return null;
        }

        if (property is { IsStatic: false, IsIndexer: false }
            && property.Overrides().Any(one => one.GetMethod is { } getter && context.Compilation.IsSymbolAccessibleWithin(getter, type)))
        {
            return new(property, marks);
        }

        context.Report(RequestDiagnostics.Unreadable, member.Locations.FirstOrDefault(), member.Label());
        return null;
    }
}
