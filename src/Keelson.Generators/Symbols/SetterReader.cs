using Keelson.Generators.Models;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the way to set a property from code nested in a type.</summary>
internal static class SetterReader
{
    private static readonly SymbolDisplayFormat WithConstraints =
        SymbolFacts.FullFormat.AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints);

    /// <summary>Gives null for a property that computes its value.</summary>
    public static Setter? Read(INamedTypeSymbol type, IPropertySymbol property, Compilation compilation)
    {
        if (property.Overrides().FirstOrDefault(one => one.SetMethod is not null) is not { SetMethod: { } method } settable)
        {
            return IsAutomatic(property) ? Describe(SetterKind.BackingField, property) : null;
        }

        var kind = method.IsInitOnly ? SetterKind.Init : SetterKind.Set;
        return Describe(compilation.IsSymbolAccessibleWithin(method, type, type) ? kind : SetterKind.Hidden, settable);
    }

    /// <summary>Whether the compiler writes a property's getter. One that has a body and uses <c>field</c> is a cache, not data.</summary>
    public static bool IsAutomatic(IPropertySymbol property) => property switch
    {
        { GetMethod: null } or { IsAbstract: true } or { IsPartialDefinition: true } => false,
        { DeclaringSyntaxReferences: [] } => property.GetMethod.HasAttribute(AttributeNames.CompilerGenerated),
        _ => property.DeclaringSyntaxReferences[0].GetSyntax() is ParameterSyntax
            or PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }, ..] },
    };

    private static Setter Describe(SetterKind kind, IPropertySymbol property)
    {
        var owner = property.ContainingType;
        var definition = owner.OriginalDefinition;
        var parameters = Bracketed(definition.Nesting().SelectMany(part => part.TypeParameters));
        return new(
            kind,
            definition.FullName(),
            owner.IsValueType,
            property.OriginalDefinition.Type.FullName(),
            parameters + string.Concat(definition.Nesting().Select(Constraints)),
            Bracketed(owner.Nesting().SelectMany(part => part.TypeArguments)));
    }

    private static string Bracketed(IEnumerable<ITypeSymbol> types) =>
        string.Join(", ", types.Select(type => type.FullName())) is { Length: > 0 } list ? $"<{list}>" : "";

    private static string Constraints(INamedTypeSymbol type) =>
        type.Arity == 0 ? "" : type.ToDisplayString(WithConstraints)[type.FullName().Length..];
}
