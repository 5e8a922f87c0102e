using Microsoft.CodeAnalysis.CodeActions;

namespace Keelson.CodeFixes;

/// <summary>A fix that replaces one node. It offers the first of its rewrites that compiles, and nothing if none does.</summary>
internal abstract class RewriteFix(DiagnosticDescriptor rule, string title) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = [rule.Id];

    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var token = context.CancellationToken;
        if (await context.Document.GetSemanticModelAsync(token).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        var root = await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false);
        foreach (var (old, replacement) in Rewrites(root.FindNode(context.Span, getInnermostNodeForTie: true), model))
        {
            SyntaxAnnotation mark = new();
            var marked = replacement.WithTriviaFrom(old).WithAdditionalAnnotations(mark);
            var changed = context.Document.WithSyntaxRoot(root.ReplaceNode(old, marked));
            if (await CompilesAsync(changed, mark, Errors(model, old, token), token).ConfigureAwait(false))
            {
                context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(changed), title), context.Diagnostics);
                return;
            }
        }
    }

    /// <summary>The ways to mend the node that a diagnostic is at, best first.</summary>
    protected abstract IEnumerable<(SyntaxNode Old, SyntaxNode New)> Rewrites(SyntaxNode node, SemanticModel model);

    private static async Task<bool> CompilesAsync(
        Document document, SyntaxAnnotation mark, List<Diagnostic> before, CancellationToken token)
    {
        var model = (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false);
        var node = root.GetAnnotatedNodes(mark).Single();
        var after = Errors(model, node, token);
        return after.Count <= before.Count && !after.Exists(error => node.Span.Contains(error.Location.SourceSpan));
    }

    private static List<Diagnostic> Errors(SemanticModel model, SyntaxNode node, CancellationToken token) =>
    [
        .. model.GetDiagnostics((node.FirstAncestorOrSelf<MemberDeclarationSyntax>() ?? node).Span, token)
            .Where(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error),
    ];
}
