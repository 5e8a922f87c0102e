using Keelson.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds a select of an anonymous type or a plain class, which compiles only because query syntax needs that method.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SelectedTypeAnalyzer() : QueryAnalyzer(QueryDiagnostics.UnreadableSelection)
{
    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types) =>
        context.RegisterOperationAction(c => Check(c, types), OperationKind.Invocation, OperationKind.TranslatedQuery);

    private static void Check(OperationAnalysisContext context, QueryTypes types)
    {
        // The calls that the compiler makes for a query's clauses are implicit.
        var isWritten = context.Operation is ITranslatedQueryOperation
            or IInvocationOperation { IsImplicit: false, TargetMethod.Name: "Select" or "SelectMany" or "Join" };
        if (isWritten && context.Operation.Type is { Name: "Clauses" } result && types.Declares(result))
        {
            context.Report(QueryDiagnostics.UnreadableSelection, context.Operation.Syntax);
        }
    }
}
