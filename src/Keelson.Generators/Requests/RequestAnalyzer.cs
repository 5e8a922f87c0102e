using Keelson.Generators.Analyzers;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Requests;

/// <summary>Finds the mistakes that lie outside a marked record: in a type that derives from it, or where it is bound.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RequestAnalyzer() : QueryAnalyzer(RequestDiagnostics.Unmarked, RequestDiagnostics.EmptyFromQueryString)
{
    private const string AsParameters = "Microsoft.AspNetCore.Http.AsParametersAttribute";

    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types)
    {
        context.RegisterSymbolAction(CheckDerived, SymbolKind.NamedType);
        if (context.Compilation.GetTypeByMetadataName(AsParameters) is not null)
        {
            context.RegisterSymbolAction(c => CheckBound((IMethodSymbol)c.Symbol, c.Compilation, c.ReportDiagnostic), SymbolKind.Method);
            context.RegisterOperationAction(
                c => CheckBound(MethodOf(c.Operation), c.Compilation, c.ReportDiagnostic),
                OperationKind.AnonymousFunction,
                OperationKind.LocalFunction);
        }
    }

    private static IMethodSymbol MethodOf(IOperation function) =>
        (function as IAnonymousFunctionOperation)?.Symbol ?? ((ILocalFunctionOperation)function).Symbol;

    private static Annotation? Marker(INamedTypeSymbol type) =>
        Annotations.Of(type).FirstOrDefault(one => RequestAttributes.IsForTypes(one.FullName));

    private static void CheckDerived(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { IsAbstract: false, BaseType.SpecialType: SpecialType.None } type
            || type.Lineage().LastOrDefault(part => Marker(part) is not null) is not { } marked
            || marked.Is(type))
        {
            return;
        }

        var (marker, aside) = (Marker(marked)!, new ReadContext(context.Compilation, type.Locations[0]));
        var known = RequestMember.Read(marked, aside).Select(member => member.Symbol);
        if (RequestMember.Read(type, aside).FirstOrDefault(member => !member.Symbol.Overrides().Any(one => known.Any(one.Is))) is { } added)
        {
            context.ReportDiagnostic(Diagnostic.Create(
                RequestDiagnostics.Unmarked, type.Locations[0], added.Label, type.Name, marker.Name, marker.TypeArgument.ShortName()));
        }
    }

    private static void CheckBound(IMethodSymbol handler, Compilation compilation, Action<Diagnostic> report)
    {
        foreach (var parameter in handler.Parameters.Where(parameter => parameter.HasAttribute(AsParameters)))
        {
            if (parameter.Type is INamedTypeSymbol type && type.HasAttribute(RequestAttributes.Filter))
            {
                foreach (var member in RequestMember.Read(type, new(compilation, parameter.Locations[0])).Where(FindsNothingWhenAbsent))
                {
                    report(Diagnostic.Create(RequestDiagnostics.EmptyFromQueryString, parameter.Locations[0], member.Label));
                }
            }
        }
    }

    // An array that is not nullable is meant to be given, and an empty list of what to leave out is skipped anyway.
    private static bool FindsNothingWhenAbsent(RequestMember member) =>
        member is { Symbol.Type: IArrayTypeSymbol, Presence: Presence.Nullable }
        && !member.Marks.Any(where => where["SkipEmpty"] is true || (where[1] ?? where[0]) is (int)FilterOperator.NotEqual);
}
