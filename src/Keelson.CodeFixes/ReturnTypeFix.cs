using Keelson.Generators.Analyzers;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.CodeFixes;

/// <summary>Writes out the return type of a route handler.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class ReturnTypeFix() : RewriteFix(QueryDiagnostics.HandlerNeedsReturnType, "Add the return type")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        if (node.Parent is ParenthesizedLambdaExpressionSyntax lambda && model.GetOperation(lambda) is IAnonymousFunctionOperation handler)
        {
            var type = ParseTypeName(LambdaResult.TypeOf(handler).ToMinimalDisplayString(model, lambda.SpanStart));
            yield return (lambda, lambda.WithoutTrivia().WithReturnType(type.WithTrailingTrivia(Space)));
        }
    }
}
