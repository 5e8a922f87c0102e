using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>
/// What the outcome of a condition proves not to be null. The compiler gives up on this at an overloaded <c>&amp;&amp;</c> or <c>||</c>,
/// but Keelson's fold a plain operand that decides them into a constant, on whichever side it stands, and then short-circuit.
/// </summary>
internal static class NullProofs
{
    /// <summary>Whether an operand runs only after a condition to its left has found it not null.</summary>
    public static bool IsGuarded(QueryTypes types, IOperation operand)
    {
        if (PathOf(operand) is not { } path)
        {
            return false;
        }

        for (var inner = operand; inner.Parent is { } outer; inner = outer)
        {
            if (outer is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } chain
                && chain.RightOperand == inner
                && types.IsExpression(chain.Type)
                && Proves(chain.LeftOperand, chain.OperatorKind == BinaryOperatorKind.ConditionalAnd, path))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Proves(IOperation condition, bool outcome, string path) => condition.Unconverted() switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => Proves(not.Operand, !outcome, path),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } both =>
            outcome == (both.OperatorKind == BinaryOperatorKind.ConditionalAnd)
                ? Proves(both.LeftOperand, outcome, path) || Proves(both.RightOperand, outcome, path)
                : Proves(both.LeftOperand, outcome, path) && Proves(both.RightOperand, outcome, path),
        { Type.SpecialType: not SpecialType.System_Boolean } => false,
        var test => Tested(test, outcome).Any(value => $"{PathOf(value)}.".StartsWith($"{path}.", StringComparison.Ordinal)),
    };

    private static IEnumerable<IOperation> Tested(IOperation test, bool outcome) => test switch
    {
        IBinaryOperation binary when binary.ComparedWithNull() is { } value =>
            outcome == (binary.OperatorKind == BinaryOperatorKind.NotEquals) ? [value] : [],
        IBinaryOperation
        {
            OperatorKind: BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual
                or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual,
            IsLifted: true,
        } lifted when outcome => [lifted.LeftOperand, lifted.RightOperand],
        IIsPatternOperation match when MatchesNull(match.Pattern) != outcome => [match.Value],
        IIsTypeOperation match when outcome => [match.ValueOperand],
        IPropertyReferenceOperation { Property.Name: "HasValue", Instance: { } value }
            when outcome && value.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T => [value],
        IInvocationOperation call =>
            call.Arguments.Where(argument => IsNotNullWhen(argument.Parameter, outcome)).Select(argument => argument.Value),
        _ => [],
    };

    private static bool MatchesNull(IPatternOperation pattern) => pattern switch
    {
        IConstantPatternOperation constant => constant.Value.IsNull(),
        INegatedPatternOperation not => !MatchesNull(not.Pattern),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
            MatchesNull(both.LeftPattern) && MatchesNull(both.RightPattern),
        IBinaryPatternOperation either => MatchesNull(either.LeftPattern) || MatchesNull(either.RightPattern),
        _ => pattern is IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true },
    };

    private static bool IsNotNullWhen(IParameterSymbol? parameter, bool outcome) =>
        parameter is not null && parameter.GetAttributes().Any(data =>
            data.ConstructorArguments is [{ Value: bool when }] && data.AttributeClass?.Name switch
            {
                "NotNullWhenAttribute" => when == outcome,
                "MaybeNullWhenAttribute" => when != outcome && parameter.Type.NullableAnnotation != NullableAnnotation.Annotated,
                _ => false,
            });

    /// <summary>A variable and the members read from it, as in <c>filter.Name</c>; null for anything else.</summary>
    private static string? PathOf(IOperation? value) => value?.Uncast() switch
    {
        ILocalReferenceOperation local => local.Local.Name,
        IParameterReferenceOperation parameter => parameter.Parameter.Name,
        IInstanceReferenceOperation => "this",
        IDeclarationExpressionOperation declaration => PathOf(declaration.Expression),
        IPropertyReferenceOperation { Property.IsIndexer: true } => null,
        IMemberReferenceOperation { Instance: null } member => member.Member.ToDisplayString(),
        IMemberReferenceOperation member => PathOf(member.Instance) is { } owner ? $"{owner}.{member.Member.Name}" : null,
        IConditionalAccessOperation access => PathOf(access.WhenNotNull) ?? PathOf(access.Operation),
        IConditionalAccessInstanceOperation placeholder => PathOf(Accessed(placeholder)),
        _ => null,
    };

    private static IOperation? Accessed(IOperation inner) => inner.Parent switch
    {
        null => null,
        IConditionalAccessOperation access when access.WhenNotNull == inner => access.Operation,
        var outer => Accessed(outer),
    };
}
