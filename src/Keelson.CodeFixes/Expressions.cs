using Microsoft.CodeAnalysis.Simplification;

namespace Keelson.CodeFixes;

/// <summary>Builds expressions with parentheses everywhere, which the editor then removes where they are not needed.</summary>
internal static class Expressions
{
    public static ExpressionSyntax Grouped(this ExpressionSyntax expression) =>
        ParenthesizedExpression(expression.WithoutTrivia()).WithAdditionalAnnotations(Simplifier.Annotation);

    public static ExpressionSyntax Ungrouped(this ExpressionSyntax expression) =>
        expression is ParenthesizedExpressionSyntax group ? group.Expression.Ungrouped() : expression;

    /// <summary>An expression with the parentheses that stand around it.</summary>
    public static ExpressionSyntax Outermost(this ExpressionSyntax expression) =>
        expression.Parent is ParenthesizedExpressionSyntax group ? group.Outermost() : expression;

    public static ExpressionSyntax Binary(SyntaxKind kind, ExpressionSyntax left, ExpressionSyntax right) =>
        BinaryExpression(kind, left.Grouped(), right.Grouped()).Grouped();

    public static ExpressionSyntax Not(ExpressionSyntax operand) =>
        PrefixUnaryExpression(SyntaxKind.LogicalNotExpression, operand.Grouped());

    public static ExpressionSyntax Member(this ExpressionSyntax owner, string name) => MemberAccessExpression(
        SyntaxKind.SimpleMemberAccessExpression, owner is NameSyntax ? owner.WithoutTrivia() : owner.Grouped(), IdentifierName(name));

    public static ExpressionSyntax Call(this ExpressionSyntax owner, string name, params ExpressionSyntax[] arguments) =>
        InvocationExpression(owner.Member(name), ArgumentList(SeparatedList(arguments.Select(argument => Argument(argument.Grouped())))));

    public static ExpressionSyntax Text(string value) => LiteralExpression(SyntaxKind.StringLiteralExpression, Literal(value));

    /// <summary>The operands joined by <c>+</c>.</summary>
    public static ExpressionSyntax Sum(IEnumerable<ExpressionSyntax> operands) =>
        operands.Aggregate((left, right) => Binary(SyntaxKind.AddExpression, left, right)).Grouped();

    /// <summary><c>Sql.Case(...).When(...).Else(...)</c>.</summary>
    public static ExpressionSyntax Case(
        IEnumerable<(ExpressionSyntax Condition, ExpressionSyntax Value)> branches, ExpressionSyntax otherwise)
    {
        ExpressionSyntax sql = ParseName("global::Keelson.Sql").WithAdditionalAnnotations(Simplifier.Annotation);
        return branches
            .Aggregate(sql, (chain, branch) => chain.Call(chain == sql ? "Case" : "When", branch.Condition, branch.Value))
            .Call("Else", otherwise);
    }

    public static bool IsExpr(this SemanticModel model, ExpressionSyntax expression) =>
        model.GetTypeInfo(expression).Type is { Name: "Expr" or "IExpr", ContainingNamespace.Name: "Keelson" };

    /// <summary>The piece as one that <c>+</c> joins as text.</summary>
    public static ExpressionSyntax AsText(this SemanticModel model, InterpolationSyntax hole) =>
        hole is { FormatClause: null, AlignmentClause: null }
        && model.GetTypeInfo(hole.Expression).Type?.SpecialType == SpecialType.System_String
            ? hole.Expression
            : ParseExpression($"$\"{hole}\"");
}
