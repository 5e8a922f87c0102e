using Keelson.Generators.Diagnostics;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds the holes of hand-written SQL that cannot be parameters.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SqlHoleAnalyzer() : QueryAnalyzer(
    QueryDiagnostics.QuotedHole, QueryDiagnostics.UnstorableHole, QueryDiagnostics.FormattedHole)
{
    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types) =>
        context.RegisterOperationAction(c => Check(c, types), OperationKind.InterpolatedStringHandlerCreation);

    private static void Check(OperationAnalysisContext context, QueryTypes types)
    {
        if (context.Operation is not IInterpolatedStringHandlerCreationOperation { SemanticModel: { } model } sql || !types.IsSql(sql.Type))
        {
            return;
        }

        var parts = sql.Content.Syntax
            .DescendantNodes(node => node is not InterpolationSyntax)
            .OfType<InterpolatedStringContentSyntax>()
            .ToList();
        var text = string.Concat(parts.Select(part => part is InterpolatedStringTextSyntax literal
            ? literal.TextToken.ValueText.Replace(SqlQuoting.Hole, ' ')
            : $"{SqlQuoting.Hole}"));

        foreach (var (hole, opener) in parts.OfType<InterpolationSyntax>().Zip(SqlQuoting.Openers(text), (hole, opener) => (hole, opener)))
        {
            var type = model.GetTypeInfo(hole.Expression, context.CancellationToken).Type;
            if (!types.IsSql(type))
            {
                CheckHole(context, types, hole, type, opener);
            }
        }
    }

    private static void CheckHole(
        OperationAnalysisContext context, QueryTypes types, InterpolationSyntax hole, ITypeSymbol? type, char? opener)
    {
        if (opener is not null)
        {
            var (place, advice) = opener switch
            {
                '-' or '/' => ("a comment", "Take it out of the comment"),
                '"' or '`' => ("a quoted name", "Remove the quotes, and write Sql.Identifier(name) in the hole if it is a name"),
                _ => ("a string", "Remove the quotes, and put the whole value in the hole"),
            };
            context.Report(QueryDiagnostics.QuotedHole, hole, hole.Expression, place, advice);
        }
        else if (hole.FormatClause is not null || hole.AlignmentClause is not null)
        {
            context.Report(QueryDiagnostics.FormattedHole, hole, hole.Expression);
        }
        else if (type is not null && !types.IsExpression(type) && !types.CanStore(type)
            && (ItemOf(type) ?? type) is var sent && !types.CanStore(sent))
        {
            context.Report(QueryDiagnostics.UnstorableHole, hole.Expression, sent.NonNullable().ShortName());
        }
    }

    private static ITypeSymbol? ItemOf(ITypeSymbol type) => type.AllInterfaces.Prepend(type as INamedTypeSymbol)
        .FirstOrDefault(contract => contract?.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
        ?.TypeArguments[0];
}
