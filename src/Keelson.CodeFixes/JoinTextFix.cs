namespace Keelson.CodeFixes;

/// <summary>An interpolated string, <c>string.Concat</c> or <c>ToString()</c> over text columns to <c>+</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class JoinTextFix() : RewriteFix(QueryDiagnostics.UsedAsValue, "Use the text in the query")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        var (old, parts) = Parts(node, model);
        if (parts.Count > 0
            && parts.TrueForAll(part => part.SyntaxTree != model.SyntaxTree || IsText(model, part))
            && !IsPrinted(model, old))
        {
            yield return (old, Expressions.Sum(parts));
        }
    }

    private static (SyntaxNode Old, List<ExpressionSyntax> Parts) Parts(SyntaxNode node, SemanticModel model) => node switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "ToString" } member } =>
            (node, [member.Expression]),
        { Parent: InterpolationSyntax { FormatClause: null, AlignmentClause: null, Parent: InterpolatedStringExpressionSyntax text } } =>
            (text, [.. text.Contents.Select(content => Part(model, content))]),
        { Parent.Parent.Parent: InvocationExpressionSyntax call }
            when model.GetSymbolInfo(call).Symbol is { Name: "Concat", ContainingType.SpecialType: SpecialType.System_String } =>
            (call, [.. call.ArgumentList.Arguments.Select(argument => argument.Expression)]),
        _ => (node, []),
    };

    private static ExpressionSyntax Part(SemanticModel model, InterpolatedStringContentSyntax content) => content switch
    {
        InterpolationSyntax hole => model.IsExpr(hole.Expression) ? hole.Expression : model.AsText(hole),
        _ => Expressions.Text(model.GetOperation(content)?.ChildOperations.FirstOrDefault()?.ConstantValue.Value as string ?? ""),
    };

    private static bool IsText(SemanticModel model, ExpressionSyntax part) =>
        model.GetTypeInfo(part).Type is { SpecialType: SpecialType.System_String }
        || (model.IsExpr(part)
            && model.GetTypeInfo(part).Type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_String }] });

    // A method that also takes any object would compile with the sum, and be just as wrong.
    private static bool IsPrinted(SemanticModel model, SyntaxNode text) =>
        text.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && model.GetSymbolInfo(call).Symbol?.ContainingAssembly.Name != "Keelson";
}
