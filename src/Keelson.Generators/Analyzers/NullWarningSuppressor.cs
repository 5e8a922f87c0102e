using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Keelson.Generators.Analyzers;

/// <summary>Takes back the nullable warnings that come from the compiler's misreading of a query's overloaded operators.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class NullWarningSuppressor : DiagnosticSuppressor
{
    private static readonly string[] Warnings = ["CS8600", "CS8601", "CS8602", "CS8603", "CS8604", "CS8629"];

    private static readonly ImmutableDictionary<string, SuppressionDescriptor> Column =
        Describe("KEEL190", "Comparing a column with null tests its value in the database; the column itself is never null.");

    private static readonly ImmutableDictionary<string, SuppressionDescriptor> Guarded =
        Describe("KEEL191", "A plain condition to the left has found this not null, and short-circuits.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = [.. Column.Values, .. Guarded.Values];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        if (QueryTypes.Find(context.Compilation) is not { } types)
        {
            return;
        }

        foreach (var warning in context.ReportedDiagnostics)
        {
            if (Subject(context, warning) is not { } value)
            {
                continue;
            }

            if (types.IsRowValue(value) || types.HoldsNullableValue(value))
            {
                context.ReportSuppression(Suppression.Create(Column[warning.Id], warning));
            }
            else if (NullProofs.IsGuarded(types, value))
            {
                context.ReportSuppression(Suppression.Create(Guarded[warning.Id], warning));
            }
        }
    }

    private static ImmutableDictionary<string, SuppressionDescriptor> Describe(string id, string reason) =>
        Warnings.ToImmutableDictionary(warning => warning, warning => new SuppressionDescriptor(id, warning, reason));

    private static IOperation? Subject(SuppressionAnalysisContext context, Diagnostic warning)
    {
        if (warning.Location.SourceTree is not { } tree)
        {
            return null;
        }

        var node = tree.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan, getInnermostNodeForTie: true);
        while (node is ParenthesizedExpressionSyntax parenthesized)
        {
            node = parenthesized.Expression;
        }

        return context.GetSemanticModel(tree).GetOperation(node, context.CancellationToken)?.Uncast();
    }
}
