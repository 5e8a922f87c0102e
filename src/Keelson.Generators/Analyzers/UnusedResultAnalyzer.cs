using Keelson.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds a step whose new query is dropped, and an ending whose task is mistaken for its result.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnusedResultAnalyzer() : QueryAnalyzer(QueryDiagnostics.DiscardedQuery, QueryDiagnostics.TaskTestedForNull)
{
    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types)
    {
        context.RegisterOperationAction(c => CheckStatement(c, types), OperationKind.ExpressionStatement);
        context.RegisterOperationAction(
            c => CheckNullTest(c, types), OperationKind.Binary, OperationKind.IsPattern, OperationKind.Coalesce);
    }

    private static void CheckStatement(OperationAnalysisContext context, QueryTypes types)
    {
        if (context.Operation is IExpressionStatementOperation { Syntax: ExpressionStatementSyntax, Operation: IInvocationOperation call }
            && types.IsRowSet(call.Type)
            && (types.Declares(call.TargetMethod) || types.IsRowSet(call.Receiver()?.Type)))
        {
            context.Report(QueryDiagnostics.DiscardedQuery, call.Syntax, call.TargetMethod.Name);
        }
    }

    private static void CheckNullTest(OperationAnalysisContext context, QueryTypes types)
    {
        var tested = context.Operation switch
        {
            IBinaryOperation binary => binary.ComparedWithNull(),
            IIsPatternOperation test
                when test.Pattern is IConstantPatternOperation or INegatedPatternOperation { Pattern: IConstantPatternOperation } =>
                test.Value,
            ICoalesceOperation coalesce => coalesce.Value,
            _ => null,
        };

        if (tested?.Type is INamedTypeSymbol { Name: nameof(Task), IsGenericType: true }
            && tested.Resolved() is IInvocationOperation call
            && types.Declares(call.TargetMethod))
        {
            context.Report(QueryDiagnostics.TaskTestedForNull, tested.Syntax, call.TargetMethod.Name);
        }
    }
}
