namespace Keelson.CodeFixes;

/// <summary><c>a?.b</c> to <c>a.b</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class ConditionalAccessFix() : RewriteFix(QueryDiagnostics.ConditionalAccess, "Remove the question mark")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        // A later link of a chain is no expression by itself, so the whole chain is parsed again.
        var chain = node;
        while (chain.Parent is ConditionalAccessExpressionSyntax outer && outer.WhenNotNull == chain)
        {
            chain = outer;
        }

        if (node is ConditionalAccessExpressionSyntax access)
        {
            yield return (chain, ParseExpression(chain.ToString().Remove(access.OperatorToken.SpanStart - chain.SpanStart, 1)));
        }
    }
}
