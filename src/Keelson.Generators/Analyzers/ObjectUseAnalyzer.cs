using Keelson.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds what C# lets one do with any object, done to an expression: comparing it, printing it, hashing it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ObjectUseAnalyzer() : QueryAnalyzer(QueryDiagnostics.ComparedAsObject, QueryDiagnostics.UsedAsValue)
{
    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types)
    {
        context.RegisterOperationAction(c => CheckCall(c, types, (IInvocationOperation)c.Operation), OperationKind.Invocation);
        context.RegisterOperationAction(c => CheckOperator(c, types), OperationKind.Binary, OperationKind.CompoundAssignment);
        context.RegisterOperationAction(
            c => CheckText(c, types, ((IInterpolationOperation)c.Operation).Expression), OperationKind.Interpolation);
    }

    private static void CheckCall(OperationAnalysisContext context, QueryTypes types, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.Name is "Equals" or "ReferenceEquals" && call.Type?.SpecialType == SpecialType.System_Boolean)
        {
            CheckEquality(context, types, call.ChildOperations.Select(child => (child as IArgumentOperation)?.Value ?? child));
        }
        else if (method is { Name: "ToString" or "GetHashCode", Parameters: [] } && !types.IsQueryPart(call.Type))
        {
            if (call.Instance?.Uncast() is { } instance && types.IsQueryPart(instance.Type))
            {
                context.Report(
                    QueryDiagnostics.UsedAsValue, call.Syntax, instance.Syntax, method.Name == "ToString" ? "text" : "an object");
            }
        }
        else if (!types.Declares(method))
        {
            foreach (var argument in call.Arguments)
            {
                CheckArgument(context, types, method, argument);
            }
        }
    }

    private static void CheckArgument(OperationAnalysisContext context, QueryTypes types, IMethodSymbol method, IArgumentOperation argument)
    {
        foreach (var value in Values(argument))
        {
            if (value.Uncast() is not { Type.IsReferenceType: true } operand)
            {
                continue;
            }

            if (MakesText(method))
            {
                CheckText(context, types, operand);
            }
            else if (method.Name == "Contains" && method.ReturnType.SpecialType == SpecialType.System_Boolean && types.IsRowValue(operand))
            {
                context.Report(
                    QueryDiagnostics.ComparedAsObject, context.Operation.Syntax, operand.Syntax, $"Write {operand.Syntax}.In(values)");
            }
            else if (value.Type?.SpecialType == SpecialType.System_Object
                && argument.Parameter?.OriginalDefinition.Type is not ITypeParameterSymbol
                && types.IsExpression(operand.Type)
                && types.IsRowValue(operand))
            {
                context.Report(QueryDiagnostics.UsedAsValue, operand.Syntax, operand.Syntax, "an object");
            }
        }
    }

    private static void CheckOperator(OperationAnalysisContext context, QueryTypes types)
    {
        switch (context.Operation)
        {
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String } join:
                CheckText(context, types, join.LeftOperand);
                CheckText(context, types, join.RightOperand);
                break;
            case ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String } append:
                CheckText(context, types, append.Value);
                break;
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals, OperatorMethod: null } test
                when test.LeftOperand.Type?.SpecialType == SpecialType.System_Object:
                CheckEquality(context, types, [test.LeftOperand, test.RightOperand]);
                break;
        }
    }

    // Two variables may be compared for identity, and one with null. A column may not, nor any expression with a plain value.
    private static void CheckEquality(OperationAnalysisContext context, QueryTypes types, IEnumerable<IOperation> sides)
    {
        var operands = sides.Select(side => side.Uncast()).ToList();
        var hasPlainValue = operands.Exists(operand => !operand.IsNull() && !types.IsQueryPart(operand.Type));
        if (operands.Find(operand => types.IsRowValue(operand) || (hasPlainValue && types.ValueOf(operand.Type) is not null)) is { } part)
        {
            var advice = types.IsExpression(part.Type)
                ? "Write == or !=, with no cast to object"
                : "Compare one of its columns, such as the key";
            context.Report(QueryDiagnostics.ComparedAsObject, context.Operation.Syntax, part.Syntax, advice);
        }
    }

    private static void CheckText(OperationAnalysisContext context, QueryTypes types, IOperation value)
    {
        if (value.Uncast() is var operand && types.IsQueryPart(operand.Type))
        {
            context.Report(QueryDiagnostics.UsedAsValue, operand.Syntax, operand.Syntax, "text");
        }
    }

    private static bool MakesText(IMethodSymbol method) => method.Name == "AppendFormatted"
        || method.ContainingType is { SpecialType: SpecialType.System_String }
            or { Name: "Convert" or "Console", ContainingNamespace.Name: "System" }
            or { Name: "StringBuilder", ContainingNamespace.Name: "Text" };

    private static ImmutableArray<IOperation> Values(IArgumentOperation argument) => (argument.ArgumentKind, argument.Value.Uncast()) switch
    {
        (ArgumentKind.ParamArray, IArrayCreationOperation { Initializer: { } items }) => items.ElementValues,
        (ArgumentKind.ParamCollection, ICollectionExpressionOperation items) => items.Elements,
        _ => [argument.Value],
    };
}
