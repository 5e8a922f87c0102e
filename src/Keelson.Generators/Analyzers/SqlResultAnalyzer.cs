using Keelson.Generators.Diagnostics;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Finds hand-written SQL that is read into a type which has no reader.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SqlResultAnalyzer() : QueryAnalyzer(QueryDiagnostics.UnreadableResult)
{
    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types) =>
        context.RegisterOperationAction(c => Check(c, types, (IInvocationOperation)c.Operation), OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context, QueryTypes types, IInvocationOperation call)
    {
        if (call.TargetMethod is not { TypeArguments: [var argument], ContainingType.Name: "RawValueQueries" or "Row" } method
            || !types.Declares(method)
            || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate))
        {
            return;
        }

        var result = argument.NonNullable();
        var isColumn = method.ContainingType.Name == "Row";
        if (types.CanStore(result) || (isColumn ? MayComeFromDriver(result) : result.Name == "Row" && types.Declares(result)))
        {
            return;
        }

        var advice = (isColumn, QueryTypes.IsMapped(result), method.Name == "ScalarAsync") switch
        {
            (true, _, _) => "It reads one column: name a type that a column can hold, or read the whole row into a [Projection]",
            (_, true, true) => "It reads one value: call QuerySingleAsync to read a row",
            (_, true, _) => $"Name {result.ShortName()} itself, with no question mark",
            (_, _, true) => "It reads one value: name a type that a column can hold, or call QuerySingleAsync with a [Projection]",
            _ when result.IsTupleType || !IsDeclaredHere(result) => "Declare a partial record and mark it [Projection], or read a Row",
            _ => "Mark it [Projection] and make it partial",
        };
        var written = (call.Syntax as InvocationExpressionSyntax)?.Expression.DescendantNodes().OfType<TypeArgumentListSyntax>()
            .OrderBy(list => list.Span.End).LastOrDefault()?.Arguments[0];
        context.Report(QueryDiagnostics.UnreadableResult, written ?? call.Syntax, method.Name, argument.ShortName(), advice);
    }

    // Row.Get gives a driver's own types, such as arrays and addresses, as they are.
    private static bool MayComeFromDriver(ITypeSymbol type) => !type.IsTupleType && !QueryTypes.IsMapped(type) && !IsDeclaredHere(type);

    private static bool IsDeclaredHere(ITypeSymbol type) => !type.DeclaringSyntaxReferences.IsEmpty;
}
