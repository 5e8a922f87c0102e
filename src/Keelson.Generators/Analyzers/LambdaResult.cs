using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Works out the return type to write on a lambda. The one on its symbol is inferred before nullability is.</summary>
internal static class LambdaResult
{
    public static ITypeSymbol TypeOf(IAnonymousFunctionOperation lambda)
    {
        var inferred = lambda.Symbol.ReturnType;
        var task = lambda.Symbol.IsAsync && inferred is INamedTypeSymbol { Arity: 1 } generic ? generic : null;
        var result = task?.TypeArguments[0] ?? inferred;
        var returned = Returned(lambda.Body).Select(value => lambda.SemanticModel!.GetTypeInfo(value.Syntax)).ToList();

        result = returned.Select(info => info.Type).FirstOrDefault(type => SymbolEqualityComparer.Default.Equals(type, result)) ?? result;
        if (result.IsReferenceType && returned.Exists(info => info.Nullability.FlowState == NullableFlowState.MaybeNull))
        {
            result = result.WithNullableAnnotation(NullableAnnotation.Annotated);
        }

        return task?.ConstructedFrom.Construct([result], [result.NullableAnnotation]) ?? result;
    }

    private static IEnumerable<IOperation> Returned(IOperation operation) => operation switch
    {
        IReturnOperation { ReturnedValue: { } value } => [value],
        IAnonymousFunctionOperation or ILocalFunctionOperation => [],
        _ => operation.ChildOperations.SelectMany(Returned),
    };
}
