using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Keelson.Generators.Analyzers;

/// <summary>Takes back the trimming warning of <c>[MaxLength]</c> and its kin where they measure with no reflection.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LengthAttributeSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Measured =
        new("KEEL192", "IL2026", "The length of a string or an array is read with no reflection.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = [Measured];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        if (QueryTypes.Find(context.Compilation) is null)
        {
            return;
        }

        foreach (var warning in context.ReportedDiagnostics)
        {
            var node = warning.Location.SourceTree?.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan);
            if (node?.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent.Parent: { } declaration } attribute)
            {
                continue;
            }

            var model = context.GetSemanticModel(attribute.SyntaxTree);
            var member = model.GetDeclaredSymbol(declaration, context.CancellationToken);
            var type = (member as IPropertySymbol)?.Type ?? (member as IParameterSymbol)?.Type;
            if (LengthAttributes.Includes(model.GetTypeInfo(attribute, context.CancellationToken).Type)
                && type is IArrayTypeSymbol or { SpecialType: SpecialType.System_String }
                && declaration is PropertyDeclarationSyntax or ParameterSyntax { Parent.Parent: TypeDeclarationSyntax }
                && QueryTypes.IsMapped(member?.ContainingType))
            {
                context.ReportSuppression(Suppression.Create(Measured, warning));
            }
        }
    }
}
