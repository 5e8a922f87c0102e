namespace Keelson.CodeFixes;

/// <summary>A comparison of objects to <c>a == b</c>, and <c>list.Contains(a)</c> to <c>a.In(list)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class EqualityFix() : RewriteFix(QueryDiagnostics.ComparedAsObject, "Compare the values")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model) => node switch
    {
        BinaryExpressionSyntax test => Compare(model, test, test.Left, test.Right),
        InvocationExpressionSyntax { ArgumentList.Arguments: [var left, var right] } call =>
            Compare(model, call, left.Expression, right.Expression),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax member, ArgumentList.Arguments: [var other] } call =>
            member.Name.Identifier.Text == "Contains"
                ? [(call, other.Expression.Call("In", member.Expression))]
                : Compare(model, call, member.Expression, other.Expression),
        _ => [],
    };

    private static IEnumerable<(SyntaxNode, SyntaxNode)> Compare(
        SemanticModel model, ExpressionSyntax test, ExpressionSyntax left, ExpressionSyntax right)
    {
        (left, right) = (Uncast(left), Uncast(right));

        // Anything else would still compare references.
        if ((model.IsExpr(left) || model.IsExpr(right)) && !IsObject(model, left) && !IsObject(model, right))
        {
            var negation = test.Outermost().Parent is { RawKind: (int)SyntaxKind.LogicalNotExpression } not ? not : null;
            var differs = test.IsKind(SyntaxKind.NotEqualsExpression) != (negation is not null);
            var kind = differs ? SyntaxKind.NotEqualsExpression : SyntaxKind.EqualsExpression;
            yield return (negation ?? test, Expressions.Binary(kind, left, right));
        }
    }

    private static bool IsObject(SemanticModel model, ExpressionSyntax side) =>
        model.GetTypeInfo(side).Type?.SpecialType == SpecialType.System_Object;

    private static ExpressionSyntax Uncast(ExpressionSyntax side) =>
        side.Ungrouped() is CastExpressionSyntax cast && cast.Type.ToString() is "object" or "object?" ? Uncast(cast.Expression) : side;
}
