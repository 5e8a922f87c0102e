using Keelson.Generators.Diagnostics;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>
/// Finds the route handlers whose return type ASP.NET Core's request delegate generator gets wrong. Generators do not see each other's
/// output, so this binds each handler again as that one does: without ours.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RouteHandlerAnalyzer() : QueryAnalyzer(QueryDiagnostics.HandlerNeedsReturnType)
{
    protected override void Register(CompilationStartAnalysisContext context, QueryTypes types)
    {
        var options = context.Options.AnalyzerConfigOptionsProvider.GlobalOptions;
        if (!options.TryGetValue("build_property.EnableRequestDelegateGenerator", out var setting)
            || !bool.TryParse(setting, out var isEnabled)
            || !isEnabled)
        {
            return;
        }

        var compilation = context.Compilation;
        Lazy<Compilation> withoutOurs = new(() => compilation.RemoveSyntaxTrees(compilation.SyntaxTrees.Where(IsOurs)));
        context.RegisterOperationAction(c => Check(c, withoutOurs), OperationKind.AnonymousFunction);
    }

    private static void Check(OperationAnalysisContext context, Lazy<Compilation> withoutOurs)
    {
        if (context.Operation
            is not IAnonymousFunctionOperation { Syntax: ParenthesizedLambdaExpressionSyntax { ReturnType: null } syntax } lambda
            || !IsHandler(lambda))
        {
            return;
        }

        var actual = lambda.Symbol.ReturnType;
#pragma warning disable RS1030 // The driver has no model of this other compilation to share.
        var model = withoutOurs.Value.GetSemanticModel(syntax.SyntaxTree);
#pragma warning restore RS1030
        var seen = (model.GetSymbolInfo(syntax, context.CancellationToken).Symbol as IMethodSymbol)?.ReturnType;
        if (seen is null || FullName(seen) != FullName(actual))
        {
            var advice = IsUnnamed(actual)
                ? "Return a named type and write it before the lambda's parameters"
                : $"Write {LambdaResult.TypeOf(lambda).ShortName()} before the lambda's parameters";
            context.Report(QueryDiagnostics.HandlerNeedsReturnType, syntax.ParameterList, advice);
        }
    }

    // The compiler files a generator's output under the names of its assembly and its type.
    private static bool IsOurs(SyntaxTree tree) => tree.FilePath.Replace('\\', '/').Contains("Keelson.Generators/Keelson.Generators.");

    private static bool IsHandler(IOperation value) => value.Parent switch
    {
        IDelegateCreationOperation or IConversionOperation => IsHandler(value.Parent),
        IArgumentOperation { Parameter: { Type.SpecialType: SpecialType.System_Delegate } parameter } =>
            parameter.ContainingType.Name == "EndpointRouteBuilderExtensions",
        _ => false,
    };

    private static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static bool IsUnnamed(ITypeSymbol type) => type.IsAnonymousType
        || (type is IArrayTypeSymbol array && IsUnnamed(array.ElementType))
        || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsUnnamed));
}
