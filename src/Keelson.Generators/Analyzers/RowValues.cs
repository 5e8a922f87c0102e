using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>
/// Tells what stands for a value in a row (<c>u.Age</c>), and so is never null itself, from a variable that may or may not hold an
/// expression (<c>Expr&lt;bool&gt;? filter</c>), which C# is right to test.
/// </summary>
internal static class RowValues
{
    /// <summary>Whether an operand is a query lambda's parameter, a column, a relation, or something computed from one.</summary>
    public static bool IsRowValue(this QueryTypes types, IOperation operation) =>
        (types.IsQueryPart(operation.Uncast().Type) || types.Declares(operation.Uncast().Type)) && ComesFromRow(types, operation);

    /// <summary>Whether a test for null on an operand can only be meant for the value in the database.</summary>
    public static bool IsTestedForValue(this QueryTypes types, IOperation operand) =>
        types.IsRowValue(operand) || (HoldsNullableValue(types, operand.Resolved()) && !IsArgumentCheck(operand));

    /// <summary>Whether a variable is declared so that it may hold no expression.</summary>
    public static bool IsOptional(this QueryTypes types, IOperation operation) =>
        operation is not IInvocationOperation
        && DeclaredType(operation) is { NullableAnnotation: NullableAnnotation.Annotated } type
        && types.IsExpression(type)
        && !types.IsRowValue(operation);

    /// <summary>Whether an operand is declared as an <c>Expr&lt;int?&gt;</c> is: its value may be null, and it may not.</summary>
    public static bool HoldsNullableValue(this QueryTypes types, IOperation operation) =>
        DeclaredType(operation) is { NullableAnnotation: NullableAnnotation.NotAnnotated } type
        && types.ValueOf(type)?.NullableAnnotation == NullableAnnotation.Annotated;

    private static bool ComesFromRow(QueryTypes types, IOperation operation) => operation.Resolved() switch
    {
        IPropertyReferenceOperation { Property: var property } read =>
            (types.IsQueryPart(read.Instance?.Type) && property.ContainingType.TypeKind != TypeKind.Interface)
            || (types.Declares(property) && types.IsQueryPart(read.Type)),
        IFieldReferenceOperation { Instance: { } owner } =>
            types.IsQueryPart(owner.Type) || (owner.Type is { IsTupleType: true } && ComesFromRow(types, owner)),
        IParameterReferenceOperation parameter => IsQueryLambdaParameter(types, parameter),
        IInvocationOperation call => types.IsQueryPart(call.Type)
            && (types.Declares(call.TargetMethod) || QueryTypes.IsMapped(call.TargetMethod.ContainingType)),
        IBinaryOperation binary => types.IsExpression(binary.Type),
        IUnaryOperation unary => types.IsExpression(unary.Type),
        IConditionalAccessOperation access => types.IsRowValue(access.Operation),
        _ => false,
    };

    private static bool IsQueryLambdaParameter(QueryTypes types, IParameterReferenceOperation reference)
    {
        for (var scope = reference.Parent; scope is not null; scope = scope.Parent)
        {
            if (scope is IAnonymousFunctionOperation lambda
                && lambda.Symbol.Is(reference.Parameter.ContainingSymbol))
            {
                return (types.IsQueryPart(reference.Type) || reference.Type is { IsTupleType: true })
                    && lambda.Parent?.Parent is IArgumentOperation argument
                    && types.Declares(argument.Parameter);
            }
        }

        return false;
    }

    private static ITypeSymbol? DeclaredType(IOperation operation) => operation switch
    {
        ILocalReferenceOperation { Local: var local } when !local.IsVar() => local.Type,
        IParameterReferenceOperation reference => reference.Parameter.Type,
        IFieldReferenceOperation reference => reference.Field.Type,
        IPropertyReferenceOperation reference => reference.Property.Type,
        IInvocationOperation call => call.TargetMethod.ReturnType,
        _ => null,
    };

    private static bool IsArgumentCheck(IOperation operand) => operand.Parent switch
    {
        ICoalesceOperation coalesce => Throws(coalesce.WhenNull),
        IConditionalOperation branch => Throws(branch.WhenTrue) || Throws(branch.WhenFalse),
        IIsPatternOperation or IBinaryOperation or IConversionOperation => IsArgumentCheck(operand.Parent),
        _ => false,
    };

    private static bool Throws(IOperation? branch) =>
        branch?.Uncast() is IThrowOperation or IBlockOperation { Operations: [IThrowOperation] };
}
