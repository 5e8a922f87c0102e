namespace Keelson.CodeFixes;

/// <summary><c>query.Where(...);</c> to <c>query = query.Where(...);</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class AssignQueryFix() : RewriteFix(QueryDiagnostics.DiscardedQuery, "Assign the new query")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        var start = node;
        while (start is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax step })
        {
            start = step.Expression;
        }

        if (start is IdentifierNameSyntax variable)
        {
            yield return (node, ParseExpression($"{variable} = {node}"));
        }
    }
}
