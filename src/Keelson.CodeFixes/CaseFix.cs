namespace Keelson.CodeFixes;

/// <summary><c>condition ? a : b</c> to <c>Sql.Case(condition, a).Else(b)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class CaseFix() : RewriteFix(QueryDiagnostics.BranchOnCondition, "Use Sql.Case")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        if ((node as ExpressionSyntax)?.Outermost().Parent is not ConditionalExpressionSyntax first)
        {
            yield break;
        }

        List<(ExpressionSyntax, ExpressionSyntax)> branches = [];
        ExpressionSyntax rest = first;
        while (rest.Ungrouped() is ConditionalExpressionSyntax branch && model.IsExpr(branch.Condition))
        {
            branches.Add((branch.Condition, branch.WhenTrue));
            rest = branch.WhenFalse;
        }

        yield return (first, Expressions.Case(branches, rest));
    }
}
