using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators.Symbols;

/// <summary>Checks that code can be added to a type, and describes where it goes.</summary>
internal static class DeclarationReader
{
    private static readonly SymbolDisplayFormat NamespaceFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted);

    /// <summary>An entity's generated types go at the top of its namespace, as an extension property must.</summary>
    public static TypeDeclaration? ReadEntity(INamedTypeSymbol type, ReadContext context)
    {
        if (!context.Compilation.IsSymbolAccessibleWithin(type, context.Compilation.Assembly))
        {
            context.Report(ModelDiagnostics.UnsupportedType, context.Home, type.Name, "private or protected", "Make it internal or public");
            return null;
        }

        var scope = type.ContainingNamespace;
        return Read(type, AccessibilityOf(type), context) is { } declaration
            && IsFree(type, declaration.ColumnsName, scope.GetTypeMembers(declaration.ColumnsName, 0), context)
            && IsFree(type, declaration.NullableColumnsName, scope.GetTypeMembers(declaration.NullableColumnsName, 0), context)
            && IsFree(type, declaration.TableClassName, scope.GetTypeMembers(declaration.TableClassName, 0), context)
            && IsFree(type, declaration.ColumnsName, Namesakes(type), context)
            && IsFree(type, TypeDeclaration.MapperName, type.GetMembers(TypeDeclaration.MapperName), context)
                ? declaration
                : null;
    }

    /// <summary>An entity that a relation leads to. One in another assembly has its generated types already.</summary>
    public static TypeDeclaration? ReadRelated(INamedTypeSymbol type, ReadContext context) =>
        type.ContainingAssembly.Is(context.Compilation.Assembly) ? ReadEntity(type, context) : Read(type, AccessibilityOf(type), context);

    /// <summary>A projection's columns object goes next to it, so a projection may be private.</summary>
    public static TypeDeclaration? ReadProjection(INamedTypeSymbol type, ReadContext context)
    {
        var scope = (INamespaceOrTypeSymbol)type.ContainingSymbol;
        return Read(type, SyntaxFacts.GetText(type.DeclaredAccessibility), context) is { } declaration
            && IsFree(type, declaration.ColumnsName, scope.GetMembers(declaration.ColumnsName), context)
            && IsFree(type, declaration.NullableColumnsName, scope.GetMembers(declaration.NullableColumnsName), context)
            && IsFree(type, TypeDeclaration.MapperName, type.GetMembers(TypeDeclaration.MapperName), context)
            && IsFree(type, "Of", type.Name == "Of" ? [type] : type.GetMembers("Of"), context)
                ? declaration
                : null;
    }

    /// <summary>For a type that only gets another part, and no types of its own.</summary>
    public static TypeDeclaration? ReadPart(INamedTypeSymbol type, ReadContext context) =>
        Read(type, SyntaxFacts.GetText(type.DeclaredAccessibility), context);

    private static string AccessibilityOf(INamedTypeSymbol type) =>
        type.Nesting().All(part => part.DeclaredAccessibility == Accessibility.Public) ? "public" : "internal";

    private static TypeDeclaration? Read(INamedTypeSymbol type, string accessibility, ReadContext context)
    {
        if (context.Compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp14 })
        {
            context.Report(ModelDiagnostics.OldLanguage, context.Home, type.Name);
            return null;
        }

        if (Obstacle(type) is var (kind, remedy))
        {
            context.Report(ModelDiagnostics.UnsupportedType, context.Home, type.Name, kind, remedy);
            return null;
        }

        var closed = type.Nesting().Where(part => !IsPartial(part)).ToList();
        foreach (var part in closed)
        {
            context.Report(ModelDiagnostics.NotPartial, part.Locations[0], type.Name, part.Name);
        }

        return new(
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(NamespaceFormat),
            [.. type.ContainingType?.Nesting().Select(Header) ?? []],
            Header(type),
            type.Name,
            type.FullName(),
            accessibility,
            closed.Count == 0,
            LengthAttributes.AreAllThatWarnIn(type, context.Compilation),
            FileName(type));
    }

    private static (string Kind, string Remedy)? Obstacle(INamedTypeSymbol type) => type switch
    {
        { IsGenericType: true } => ("generic, or inside a generic type", "Move the attribute to a class that derives from it and is not"),
        { IsStatic: true } => ("static", "Remove 'static'"),
        { IsAbstract: true } => ("abstract", "Move the attribute to the classes that derive from it"),
        { IsRefLikeType: true } => ("a ref struct", "Remove 'ref'"),
        _ when type.Nesting().First().IsFileLocal => ("local to its file", "Replace 'file' with 'internal'"),
        _ when type.Nesting().Any(SymbolFacts.IsObsoleteAsError) => ("obsolete as an error", "Make its [Obsolete] a warning"),
        _ => null,
    };

    private static bool IsFree(INamedTypeSymbol type, string name, IEnumerable<ISymbol> holders, ReadContext context)
    {
        var holder = holders.FirstOrDefault(symbol => symbol.ContainingAssembly.Is(type.ContainingAssembly));
        if (holder is not null)
        {
            context.Report(ModelDiagnostics.GeneratedNameTaken, holder.Locations[0], type.Name, name, holder.ToDisplayString());
        }

        return holder is null;
    }

    // C# keeps apart two types of one name in different classes, but their generated types would meet in the namespace.
    private static IEnumerable<INamedTypeSymbol> Namesakes(INamedTypeSymbol type) => type.ContainingType is null
        ? []
        : AllTypes(type.ContainingNamespace).Where(other => other.Name == type.Name && !other.Is(type)
            && (other.HasAttribute(AttributeNames.Entity)
                || (other.ContainingType is null && other.HasAttribute(AttributeNames.Projection))));

    private static IEnumerable<INamedTypeSymbol> AllTypes(INamespaceOrTypeSymbol scope) =>
        scope.GetTypeMembers().SelectMany(type => AllTypes(type).Prepend(type));

    private static bool IsPartial(INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .All(part => part.GetSyntax() is not TypeDeclarationSyntax syntax || syntax.Modifiers.Any(SyntaxKind.PartialKeyword));

    private static string Header(INamedTypeSymbol type)
    {
        var keyword = (type.IsRecord, type.TypeKind) switch
        {
            (true, TypeKind.Struct) => "record struct",
            (true, _) => "record",
            (_, TypeKind.Struct) => "struct",
            (_, TypeKind.Interface) => "interface",
            _ => "class",
        };

        // More words are closed to types than to members, such as "record" and "file", but all are in lower case.
        return $"partial {keyword} {(type.Name.All(char.IsLower) ? "@" : "")}{type.Name}";
    }

    // The compiler compares the names of generated files without regard to case.
    private static string FileName(INamedTypeSymbol type)
    {
        var name = type.ToDisplayString().Replace("@", "");
        return HasTwin(type) ? $"{name}.{Identifiers.Fingerprint(name)}.g.cs" : $"{name}.g.cs";

        static bool HasTwin(ISymbol symbol) => symbol.ContainingSymbol is INamespaceOrTypeSymbol scope
            && (HasTwin(scope) || scope.GetMembers().Any(other =>
                other.Name != symbol.Name && other.Name.Equals(symbol.Name, StringComparison.OrdinalIgnoreCase)));
    }
}
