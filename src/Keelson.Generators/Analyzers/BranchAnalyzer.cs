using Keelson.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds C# deciding, while it builds a query, what only the database can: by a pattern, a switch or a condition.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BranchAnalyzer() : QueryAnalyzer(QueryDiagnostics.MatchedByPattern, QueryDiagnostics.BranchOnCondition)
{
    private const string Operators = "the test with operators, such as == null or >= 18";
    private const string Case = "Sql.Case(condition, a).When(condition, b).Else(c)";

    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types) => context.RegisterOperationAction(
        c => Check(c, types),
        OperationKind.IsPattern,
        OperationKind.IsType,
        OperationKind.SwitchExpression,
        OperationKind.Switch,
        OperationKind.Unary);

    private static void Check(OperationAnalysisContext context, QueryTypes types)
    {
        switch (context.Operation)
        {
            case IIsPatternOperation test when Matched(types, test.Value, [test.Pattern]) is { } value:
                context.Report(QueryDiagnostics.MatchedByPattern, test.Syntax, value.Syntax, Operators);
                break;
            case IIsTypeOperation test when types.IsRowValue(test.ValueOperand) && !types.IsQueryPart(test.TypeOperand):
                context.Report(QueryDiagnostics.MatchedByPattern, test.Syntax, test.ValueOperand.Syntax, Operators);
                break;
            case ISwitchExpressionOperation choice when Matched(types, choice.Value, choice.Arms.Select(arm => arm.Pattern)) is { } value:
                context.Report(QueryDiagnostics.MatchedByPattern, choice.Value.Syntax, value.Syntax, Case);
                break;
            case ISwitchOperation choice
                when Matched(types, choice.Value, choice.Cases.SelectMany(section => section.Clauses)) is { } value:
                context.Report(QueryDiagnostics.MatchedByPattern, choice.Value.Syntax, value.Syntax, Case);
                break;

            // && and || use the operators true and false as well, but with no operation of their own.
            case IUnaryOperation { OperatorKind: UnaryOperatorKind.True, Operand: var condition }
                when types.IsExpression(condition.Type) && !IsOptionalTest(types, condition):
                context.Report(QueryDiagnostics.BranchOnCondition, condition.Syntax, condition.Syntax);
                break;
        }
    }

    // That has a diagnostic of its own, with better advice.
    private static bool IsOptionalTest(QueryTypes types, IOperation condition) =>
        (condition as IBinaryOperation)?.ComparedWithNull() is { } tested && types.IsOptional(tested);

    private static IOperation? Matched(QueryTypes types, IOperation input, IEnumerable<IOperation> patterns)
    {
        var parts = patterns.SelectMany(pattern => pattern.DescendantsAndSelf());
        var inputs = input.Uncast() is ITupleOperation tuple ? tuple.Elements : [input];
        if (inputs.FirstOrDefault(types.IsTestedForValue) is { } value)
        {
            return parts.Any(part => TestsValue(types, part)) ? value : null;
        }

        return types.IsQueryPart(input.Type)
            && parts.OfType<IPropertySubpatternOperation>()
                .Any(member => member.Pattern.DescendantsAndSelf().Any(part => TestsValue(types, part)))
            ? input
            : null;
    }

    // Naming an expression, or asking which kind of expression it is, says nothing of its value.
    private static bool TestsValue(QueryTypes types, IOperation pattern) => pattern switch
    {
        IDeclarationPatternOperation declaration => !declaration.MatchesNull && !types.IsQueryPart(declaration.MatchedType),
        ITypePatternOperation type => !types.IsQueryPart(type.MatchedType),
        IRecursivePatternOperation recursive => recursive is { PropertySubpatterns: [], DeconstructionSubpatterns: [] },
        _ => pattern is IConstantPatternOperation or IRelationalPatternOperation or IListPatternOperation
            or ISingleValueCaseClauseOperation,
    };
}
