namespace Keelson.CodeFixes;

/// <summary>A culture's <see cref="StringComparison"/> to the ordinal one that treats case alike.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class OrdinalFix() : RewriteFix(QueryDiagnostics.CultureComparison, "Compare ordinally")
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        if (model.GetConstantValue(node).Value is int number)
        {
            var ignoresCase = (StringComparison)number
                is StringComparison.CurrentCultureIgnoreCase or StringComparison.InvariantCultureIgnoreCase;
            var meant = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            yield return (node, ParseExpression($"StringComparison.{meant}"));
            yield return (node, ParseExpression($"System.StringComparison.{meant}"));
        }
    }
}
