using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Editing;

namespace Keelson.CodeFixes;

/// <summary>Makes the plain type that rows are read into a partial <c>[Projection]</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class MarkProjectionFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [QueryDiagnostics.UnreadableResult.Id];

    // Two calls may name one type, which a batch would mark twice.
    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var token = context.CancellationToken;
        if (await context.Document.GetSemanticModelAsync(token).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        var root = await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false);
        if (root.FindNode(context.Span) is NameSyntax { Parent.Parent: GenericNameSyntax method } name
            && method.Identifier.Text is not ("Get" or "ScalarAsync")
            && model.GetTypeInfo(name, token).Type is INamedTypeSymbol { IsAbstract: false, IsGenericType: false } type
            && !type.GetAttributes().Any(data => data.AttributeClass?.Name is "EntityAttribute" or "ProjectionAttribute")
            && type.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(token) is TypeDeclarationSyntax declaration
            && context.Document.Project.Solution.GetDocument(declaration.SyntaxTree) is { } document)
        {
            var action = CodeAction.Create(
                $"Mark {type.Name} [Projection]", t => MarkAsync(document, declaration, t), nameof(MarkProjectionFix));
            context.RegisterCodeFix(action, context.Diagnostics);
        }
    }

    private static async Task<Solution> MarkAsync(Document document, TypeDeclarationSyntax declaration, CancellationToken token)
    {
        var editor = await DocumentEditor.CreateAsync(document, token).ConfigureAwait(false);
        var attribute = editor.SemanticModel.Compilation.GetTypeByMetadataName("Keelson.ProjectionAttribute")!;
        editor.AddAttribute(declaration, editor.Generator.Attribute(editor.Generator.TypeExpression(attribute)));
        foreach (var type in declaration.AncestorsAndSelf().OfType<TypeDeclarationSyntax>())
        {
            editor.SetModifiers(type, editor.Generator.GetModifiers(type).WithPartial(true));
        }

        return editor.GetChangedDocument().Project.Solution;
    }
}
