using Microsoft.CodeAnalysis.Diagnostics;

namespace Keelson.Generators.Analyzers;

/// <summary>An analyzer of hand-written code that does nothing unless the compilation references Keelson.</summary>
internal abstract class QueryAnalyzer(params DiagnosticDescriptor[] rules) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. rules];

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (QueryTypes.Find(start.Compilation) is { } types)
            {
                Register(start, types);
            }
        });
    }

    protected abstract void Register(CompilationStartAnalysisContext context, QueryTypes types);
}
