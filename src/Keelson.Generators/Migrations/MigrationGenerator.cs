using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators.Migrations;

/// <summary>Builds a project's SQL migrations into its assembly, and lists its C# migrations and seeders there.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class MigrationGenerator : IIncrementalGenerator
{
    private const string Marker = "Keelson.Infrastructure.ProvidesMigrationsAttribute";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var assembly = context.CompilationProvider.Select((compilation, _) => ReadAssembly(compilation));
        var files = Gather(context.AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select((file, cancellationToken) => ScriptFileReader.Read(file.Left, file.Right, cancellationToken)));
        var readings = Read(context, MarkedClassReader.MigrationAttribute, MarkedClassReader.ReadMigration)
            .Combine(Read(context, MarkedClassReader.SeederAttribute, MarkedClassReader.ReadSeeder))
            .Select((both, _) => both.Left.Concat(both.Right).ToEquatableArray());

        // Locations are dropped here, so that moving a class does not write every file out again.
        var classes = readings.Select((all, _) => all.Select(reading => reading.Model).OfType<MarkedClass>().ToEquatableArray());
        context.RegisterSourceOutput(
            assembly.Combine(files).Combine(classes).WithTrackingName("Migrations"),
            (output, all) => MigrationCatalogEmitter.Emit(output, all.Left.Left, all.Left.Right, all.Right));

        var unmarked = Gather(context.SyntaxProvider.CreateSyntaxProvider(
            (node, _) => node is ClassDeclarationSyntax { BaseList: not null },
            (target, cancellationToken) => MarkedClassReader.FindUnmarked(
                target.SemanticModel.GetDeclaredSymbol((ClassDeclarationSyntax)target.Node, cancellationToken)!)));
        context.RegisterSourceOutput(unmarked, Report);
        context.RegisterSourceOutput(assembly.Combine(files).Combine(readings), (output, all) => Report(output, [
            .. all.Left.Right.Select(file => file.Problem).OfType<Problem>(),
            .. all.Right.SelectMany(reading => reading.Problems),
            .. DuplicateRules.Find(all.Right, all.Left.Right, all.Left.Left?.Model ?? ""),
        ]));
    }

    private static MigratingAssembly? ReadAssembly(Compilation compilation) =>
        AssemblyReader.Read(compilation, "MigrationRegistry", "Migrations", [Marker]) is { } found
            ? new(found.CatalogName, MarkedClassReader.ModelOf(compilation.Assembly), found.Provided)
            : null;

    private static IncrementalValueProvider<EquatableArray<Reading<MarkedClass>>> Read(
        IncrementalGeneratorInitializationContext context, string attribute, Func<INamedTypeSymbol, ReadContext, MarkedClass?> read) =>
        Gather(context.SyntaxProvider
            .ForAttributeWithMetadataName(
                attribute, (node, _) => node is BaseTypeDeclarationSyntax, (target, _) => Reading.Of(target, read)));

    private static IncrementalValueProvider<EquatableArray<T>> Gather<T>(IncrementalValuesProvider<T?> values)
        where T : class => values.Where(value => value is not null).Collect().Select((all, _) => all.OfType<T>().ToEquatableArray());

    private static void Report(SourceProductionContext output, EquatableArray<Problem> problems)
    {
        foreach (var problem in problems.Distinct())
        {
            output.ReportDiagnostic(problem.ToDiagnostic());
        }
    }
}
