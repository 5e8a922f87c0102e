using Keelson.Generators.Diagnostics;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds operands that the signature of an expression's operator or method cannot rule out.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class OperandAnalyzer() : QueryAnalyzer(
    QueryDiagnostics.OperatorNotForType, QueryDiagnostics.SetOnNonColumn, QueryDiagnostics.CultureComparison)
{
    private const string NoOrder = "Arrays have no order, so compare them with == or !=";

    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types)
    {
        context.RegisterOperationAction(c => CheckOperator(c, types), OperationKind.Binary, OperationKind.CompoundAssignment);
        context.RegisterOperationAction(c => CheckCall(c, types, (IInvocationOperation)c.Operation), OperationKind.Invocation);
    }

    private static void CheckOperator(OperationAnalysisContext context, QueryTypes types)
    {
        var method = (context.Operation as IBinaryOperation)?.OperatorMethod
            ?? (context.Operation as ICompoundAssignmentOperation)?.OperatorMethod;
        if (method is null || types.ValueOf(method.ContainingType)?.NonNullable() is not { } value)
        {
            return;
        }

        if (method.Name == WellKnownMemberNames.AdditionOperatorName && !CanBeAdded(value))
        {
            context.Report(
                QueryDiagnostics.OperatorNotForType, context.Operation.Syntax, "+", value.ShortName(), "It adds numbers and joins strings");
        }
        else if (value is IArrayTypeSymbol && OrderingSymbol(method) is { } symbol)
        {
            context.Report(QueryDiagnostics.OperatorNotForType, context.Operation.Syntax, symbol, value.ShortName(), NoOrder);
        }
    }

    private static void CheckCall(OperationAnalysisContext context, QueryTypes types, IInvocationOperation call)
    {
        if (!types.Declares(call.TargetMethod) || call.Receiver() is not { } receiver || types.ValueOf(receiver.Type) is not { } value)
        {
            return;
        }

        if (call.TargetMethod.Name == "Between" && value is IArrayTypeSymbol)
        {
            context.Report(QueryDiagnostics.OperatorNotForType, call.Syntax, "Between", value.NonNullable().ShortName(), NoOrder);
        }
        else if (call.TargetMethod.Name == "Set" && IsNoColumn(types, receiver))
        {
            context.Report(QueryDiagnostics.SetOnNonColumn, receiver.Syntax, receiver.Syntax);
        }

        foreach (var argument in call.Arguments.Select(argument => argument.Value))
        {
            if (argument is { Type.Name: nameof(StringComparison), ConstantValue.Value: int number }
                && Ordinal((StringComparison)number) is { } meant)
            {
                context.Report(QueryDiagnostics.CultureComparison, argument.Syntax, meant);
            }
        }
    }

    private static bool CanBeAdded(ITypeSymbol value) => value.TypeKind is TypeKind.TypeParameter or TypeKind.Error
        || value.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_String;

    private static string? OrderingSymbol(IMethodSymbol method) => method.Name switch
    {
        WellKnownMemberNames.LessThanOperatorName => "<",
        WellKnownMemberNames.LessThanOrEqualOperatorName => "<=",
        WellKnownMemberNames.GreaterThanOperatorName => ">",
        WellKnownMemberNames.GreaterThanOrEqualOperatorName => ">=",
        _ => null,
    };

    private static StringComparison? Ordinal(StringComparison comparison) => comparison switch
    {
        StringComparison.CurrentCulture or StringComparison.InvariantCulture => StringComparison.Ordinal,
        StringComparison.CurrentCultureIgnoreCase or StringComparison.InvariantCultureIgnoreCase => StringComparison.OrdinalIgnoreCase,
        _ => null,
    };

    private static bool IsNoColumn(QueryTypes types, IOperation target) => target.Resolved() switch
    {
        IBinaryOperation or IUnaryOperation => true,
        IInvocationOperation call => types.Declares(call.TargetMethod)
            && call.TargetMethod.Name is not ("AsNullable" or "At" or "AsJson" or "As" or "AsString" or "AsArray"),
        IPropertyReferenceOperation read =>
            (types.IsExpression(read.Instance?.Type) && types.Declares(read.Property)) || IsRelation(types, read.Instance),
        _ => false,
    };

    private static bool IsRelation(QueryTypes types, IOperation? owner) =>
        owner is IPropertyReferenceOperation read && types.IsQueryPart(read.Instance?.Type) && QueryTypes.IsEntity(types.RowOf(read.Type));
}
