using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Keelson.Analyzers.Tests;

public sealed class LengthAttributeTests
{
    [Theory]
    [InlineData("[Entity] partial class Tag { public int Id { get; set; } [MaxLength(9), MinLength(1)] public string? A { get; set; } }")]
    [InlineData("[Entity] partial class Tag { public int Id { get; set; } [Length(1, 9)] public byte[]? A { get; set; } }")]
    [InlineData("[Projection] partial record Tag([property: MaxLength(9)] string A, [MaxLength(9)] string B);")]
    public async Task The_trimming_warning_goes_on_text_and_arrays_of_mapped_types(string source) =>
        Assert.Empty(await WarningsAsync(source));

    [Theory]
    [InlineData("class Form { [MaxLength(9)] public string? A { get; set; } }")]
    [InlineData("[Projection] partial record Tag(int Id) { [MaxLength(9)] public IEnumerable<int> A => []; }")]
    [InlineData("[Projection] partial record Tag(int Id) { [Compare(\"Id\")] public string A => \"\"; }")]
    [InlineData("[Projection] partial record Tag(int Id) { public void Rename([MaxLength(9)] string name) { } }")]
    public async Task The_trimming_warning_stays_elsewhere(string source) => Assert.Single(await WarningsAsync(source));

    private static async Task<IEnumerable<Diagnostic>> WarningsAsync(string source) =>
        (await Check.DiagnoseAsync(Check.Open(source, Toolchain.DeclaringModel), new TrimAnalyzer()))
            .Where(diagnostic => diagnostic.Id == "IL2026");

    /// <summary>Stands in for the SDK's analyzer: warns at each attribute whose constructor requires unreferenced code.</summary>
#pragma warning disable RS1001, RS2008 // It is handed to the compiler directly, and never shipped.
    private sealed class TrimAnalyzer : DiagnosticAnalyzer
    {
        private static readonly DiagnosticDescriptor Rule = new("IL2026", "Trim", "Trim", "Trimming", DiagnosticSeverity.Warning, true);

        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterSyntaxNodeAction(Warn, SyntaxKind.Attribute);
        }

        private static void Warn(SyntaxNodeAnalysisContext context)
        {
            var constructor = context.SemanticModel.GetSymbolInfo(context.Node).Symbol;
            if (constructor?.GetAttributes().Any(data => data.AttributeClass?.Name == "RequiresUnreferencedCodeAttribute") is true)
            {
                context.ReportDiagnostic(Diagnostic.Create(Rule, context.Node.GetLocation()));
            }
        }
    }
#pragma warning restore RS1001, RS2008
}
