using System.Text.RegularExpressions;

namespace Keelson.CodeFixes;

/// <summary><c>'{name}'</c> to <c>{name}</c>, and <c>'%{name}%'</c> to <c>{"%" + name + "%"}</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class UnquoteHoleFix() : RewriteFix(QueryDiagnostics.QuotedHole, "Pass the whole value as a parameter")
{
    // Only a plain string with nothing escaped in it. After a type's name, as in interval '1 day', SQL takes no parameter.
    private static readonly Regex Opening = new(
        """(?<![\w'\\])(?<!\b(interval|date|time|timestamp|timestamptz|zone)\s+)'(?<text>[^'"\\{}\r\n]*)\z""", RegexOptions.IgnoreCase);

    private static readonly Regex Closing = new("""^(?<text>[^'"\\{}\r\n]*)'(?!')""");

    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model)
    {
        if (node is not InterpolationSyntax { Parent: InterpolatedStringExpressionSyntax sql } hole)
        {
            yield break;
        }

        var (source, start) = (sql.ToString(), sql.SpanStart);
        var (before, after) = (source[..(hole.SpanStart - start)], source[(hole.Span.End - start)..]);
        if (Opening.Match(before) is { Success: true } opening && Closing.Match(after) is { Success: true } closing)
        {
            var (prefix, suffix) = (opening.Groups["text"].Value, closing.Groups["text"].Value);
            var value = prefix + suffix == "" && hole is { FormatClause: null, AlignmentClause: null }
                ? hole.Expression.ToString()
                : string.Join(" + ", new[] { $"\"{prefix}\"", Operand(model.AsText(hole)), $"\"{suffix}\"" }.Where(part => part != "\"\""));
            var rewritten = $"{before[..opening.Index]}{hole.OpenBraceToken}{value}{hole.CloseBraceToken}{after[closing.Length..]}";
            yield return (sql, ParseExpression(rewritten));
        }
    }

    private static string Operand(ExpressionSyntax text) =>
        text is BinaryExpressionSyntax or SwitchExpressionSyntax ? $"({text})" : $"{text}";
}
