namespace Keelson.CodeFixes;

/// <summary>A pattern to operators, and a switch expression to <c>Sql.Case</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class PatternFix() : RewriteFix(QueryDiagnostics.MatchedByPattern, "Test the value with operators")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model) => node switch
    {
        IsPatternExpressionSyntax test when Condition(test.Expression, test.Pattern) is { } condition => [(test, condition)],
        ExpressionSyntax value when value.Outermost().Parent is SwitchExpressionSyntax choice && Case(choice) is { } cases =>
            [(choice, cases)],
        _ => [],
    };

    private static ExpressionSyntax? Case(SwitchExpressionSyntax choice)
    {
        if (choice.Arms is not [_, .., { Pattern: DiscardPatternSyntax, WhenClause: null } last])
        {
            return null;
        }

        List<(ExpressionSyntax, ExpressionSyntax)> branches = [];
        foreach (var arm in choice.Arms.Take(choice.Arms.Count - 1))
        {
            if (arm.WhenClause is not null || Condition(choice.GoverningExpression, arm.Pattern) is not { } condition)
            {
                return null;
            }

            branches.Add((condition, arm.Expression));
        }

        return Expressions.Case(branches, last.Expression);
    }

    private static ExpressionSyntax? Condition(ExpressionSyntax value, PatternSyntax pattern) => pattern switch
    {
        ParenthesizedPatternSyntax group => Condition(value, group.Pattern),
        ConstantPatternSyntax constant => Expressions.Binary(SyntaxKind.EqualsExpression, value, constant.Expression),
        RelationalPatternSyntax relation =>
            Expressions.Binary(SyntaxFacts.GetBinaryExpression(relation.OperatorToken.Kind()), value, relation.Expression),
        UnaryPatternSyntax { Pattern: ConstantPatternSyntax constant } =>
            Expressions.Binary(SyntaxKind.NotEqualsExpression, value, constant.Expression),
        UnaryPatternSyntax not => Condition(value, not.Pattern) is { } operand ? Expressions.Not(operand) : null,
        BinaryPatternSyntax both => Join(
            both.IsKind(SyntaxKind.AndPattern) ? SyntaxKind.LogicalAndExpression : SyntaxKind.LogicalOrExpression,
            Condition(value, both.Left),
            Condition(value, both.Right)),
        RecursivePatternSyntax { Type: null, Designation: null, PropertyPatternClause.Subpatterns: var members } =>
            members.Count == 0
                ? Expressions.Binary(SyntaxKind.NotEqualsExpression, value, LiteralExpression(SyntaxKind.NullLiteralExpression))
                : members.Select(member => Condition(value, member)).Aggregate((a, b) => Join(SyntaxKind.LogicalAndExpression, a, b)),
        _ => null,
    };

    private static ExpressionSyntax? Condition(ExpressionSyntax owner, SubpatternSyntax member) =>
        member.ExpressionColon is { Expression: var path }
            ? Condition(path.ToString().Split('.').Aggregate(owner, Expressions.Member), member.Pattern)
            : null;

    private static ExpressionSyntax? Join(SyntaxKind kind, ExpressionSyntax? left, ExpressionSyntax? right) =>
        left is null || right is null ? null : Expressions.Binary(kind, left, right);
}
