namespace Keelson.CodeFixes;

/// <summary><c>a ?? b</c> to <c>a.Coalesce(b)</c>, or to <c>a</c> where its value cannot be null.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class CoalesceFix() : RewriteFix(QueryDiagnostics.NullCoalescing, "Replace ??")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model) => node switch
    {
        BinaryExpressionSyntax coalesce when CannotBeNull(model, coalesce.Left) =>
            coalesce.Right.IsKind(SyntaxKind.TrueLiteralExpression) ? [] : [(coalesce, coalesce.Left)],
        BinaryExpressionSyntax coalesce => [(coalesce, Chain(coalesce.Left, coalesce.Right))],
        AssignmentExpressionSyntax { Left: var target } assignment =>
            [(assignment, AssignmentExpression(SyntaxKind.SimpleAssignmentExpression, target, Chain(target, assignment.Right)))],
        _ => [],
    };

    private static bool CannotBeNull(SemanticModel model, ExpressionSyntax left) =>
        model.GetTypeInfo(left).Type
            is INamedTypeSymbol { TypeArguments: [{ IsValueType: true, NullableAnnotation: not NullableAnnotation.Annotated }] };

    private static ExpressionSyntax Chain(ExpressionSyntax first, ExpressionSyntax rest) =>
        rest is BinaryExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceExpression } next
            ? Chain(first.Call("Coalesce", next.Left), next.Right)
            : first.Call("Coalesce", rest);
}
