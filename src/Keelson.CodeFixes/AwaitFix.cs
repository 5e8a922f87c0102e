namespace Keelson.CodeFixes;

/// <summary>Awaits the ending whose task is tested for null.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class AwaitFix() : RewriteFix(QueryDiagnostics.TaskTestedForNull, "Await the result")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        var declaration = model.GetSymbolInfo(node).Symbol is ILocalSymbol local ? local.DeclaringSyntaxReferences[0].GetSyntax() : null;
        if (((declaration as VariableDeclaratorSyntax)?.Initializer?.Value ?? node) is ExpressionSyntax task)
        {
            yield return (task, AwaitExpression(Token(SyntaxKind.AwaitKeyword).WithTrailingTrivia(Space), task.WithoutTrivia()));
        }
    }
}
