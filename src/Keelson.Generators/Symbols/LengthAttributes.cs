using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators.Symbols;

/// <summary><c>[MaxLength]</c> and its kin, which claim to need reflection, though for a string or an array they need none.</summary>
internal static class LengthAttributes
{
    public static bool Includes(ITypeSymbol? attribute) =>
        attribute is { Name: "MaxLengthAttribute" or "MinLengthAttribute" or "LengthAttribute" }
        && attribute.ContainingNamespace.ToDisplayString() == "System.ComponentModel.DataAnnotations";

    /// <summary>Whether they raise trimming warnings in a type, and nothing else there does.</summary>
    /// <remarks>
    /// NativeAOT's compiler repeats their warning once a serializer looks at the member, and runs no suppressor.
    /// Generated code can silence it only for the whole type, which must not hide a warning that matters.
    /// </remarks>
    public static bool AreAllThatWarnIn(INamedTypeSymbol type, Compilation compilation)
    {
        var harmless = type.GetMembers().Concat(type.InstanceConstructors.SelectMany(constructor => constructor.Parameters))
            .Where(member => ((member as IPropertySymbol)?.Type ?? (member as IParameterSymbol)?.Type)
                is IArrayTypeSymbol or { SpecialType: SpecialType.System_String })
            .SelectMany(member => member.GetAttributes())
            .Where(attribute => Includes(attribute.AttributeClass))
            .Select(attribute => attribute.ApplicationSyntaxReference?.GetSyntax())
            .ToList();
        return harmless.Count > 0 && !type.DeclaringSyntaxReferences.Any(part =>
        {
            var model = compilation.GetSemanticModel(part.SyntaxTree);
            return part.GetSyntax().DescendantNodes(node => !harmless.Contains(node))
                .Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax or ConstructorInitializerSyntax)
                .Select(node => model.GetSymbolInfo(node))
                .Any(found => NeedsUnreferencedCode(found.Symbol) || found.CandidateSymbols.Any(NeedsUnreferencedCode));
        });
    }

    private static bool NeedsUnreferencedCode(ISymbol? symbol) => symbol is not null
        && new[] { symbol, symbol.ContainingType, (symbol as IPropertySymbol)?.GetMethod, (symbol as IPropertySymbol)?.SetMethod }
            .Any(part => part?.GetAttributes().Any(data => data.AttributeClass?.Name == "RequiresUnreferencedCodeAttribute") is true);
}
