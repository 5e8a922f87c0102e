namespace Keelson.CodeFixes;

/// <summary><c>filter == null</c> to <c>filter is null</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class IsNullFix() : RewriteFix(QueryDiagnostics.OptionalComparedWithNull, "Test the variable with a pattern")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        if (node is BinaryExpressionSyntax test)
        {
            var variable = test.Left.IsKind(SyntaxKind.NullLiteralExpression) ? test.Right : test.Left;
            yield return (test, ParseExpression($"{variable} is {(test.IsKind(SyntaxKind.EqualsExpression) ? "" : "not ")}null"));
        }
    }
}
