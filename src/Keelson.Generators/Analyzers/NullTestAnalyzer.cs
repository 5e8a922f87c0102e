using Keelson.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds the operators on null that cannot be overloaded applied to a column, and the one that is applied to a variable.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class NullTestAnalyzer() : QueryAnalyzer(
    QueryDiagnostics.NullCoalescing, QueryDiagnostics.ConditionalAccess, QueryDiagnostics.OptionalComparedWithNull)
{
    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types) => context.RegisterOperationAction(
        c => Check(c, types),
        OperationKind.Coalesce,
        OperationKind.CoalesceAssignment,
        OperationKind.ConditionalAccess,
        OperationKind.Binary);

    private static void Check(OperationAnalysisContext context, QueryTypes types)
    {
        switch (context.Operation)
        {
            case ICoalesceOperation coalesce when types.IsTestedForValue(coalesce.Value):
                context.Report(QueryDiagnostics.NullCoalescing, coalesce.Syntax, coalesce.Value.Syntax, coalesce.WhenNull.Syntax);
                break;
            case ICoalesceAssignmentOperation { Target: ILocalReferenceOperation or IParameterReferenceOperation } assignment
                when types.HoldsNullableValue(assignment.Target):
                context.Report(QueryDiagnostics.NullCoalescing, assignment.Syntax, assignment.Target.Syntax, assignment.Value.Syntax);
                break;
            case IConditionalAccessOperation access when types.IsTestedForValue(access.Operation):
                context.Report(QueryDiagnostics.ConditionalAccess, access.Syntax, access.Operation.Syntax);
                break;
            case IBinaryOperation test
                when types.IsExpression(test.Type) && test.ComparedWithNull() is { } tested && types.IsOptional(tested):
                var (written, meant) = test.OperatorKind == BinaryOperatorKind.Equals ? ("==", "is") : ("!=", "is not");
                context.Report(QueryDiagnostics.OptionalComparedWithNull, test.Syntax, tested.Syntax, written, meant);
                break;
        }
    }
}
