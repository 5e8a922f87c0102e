using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators.Requests;

/// <summary>Writes the conditions of filter records, and the assignments of patch and insert records.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RequestGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        Register(context, RequestAttributes.Filter, FilterReader.Read, FilterEmitter.Emit);
        Register(context, RequestAttributes.Patch, ChangesReader.ReadPatch, ChangesEmitter.Emit);
        Register(context, RequestAttributes.Insert, ChangesReader.ReadInsert, ChangesEmitter.Emit);
    }

    private static void Register<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<INamedTypeSymbol, ReadContext, T?> read,
        Action<SourceProductionContext, T> emit)
        where T : class
    {
        var readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute, (node, _) => node is TypeDeclarationSyntax, (target, _) => Reading.Of(target, read));
        var models = readings.Select((reading, _) => reading?.Model).Where(model => model is not null).WithTrackingName("Requests");
        context.RegisterSourceOutput(models, (output, model) => emit(output, model!));

        // A fault in a base class that two records share is reported once.
        var problems = readings.Collect().Select((all, _) => all.SelectMany(one => one?.Problems ?? []).Distinct().ToEquatableArray());
        context.RegisterSourceOutput(problems, Report);
    }

    private static void Report(SourceProductionContext output, EquatableArray<Problem> problems)
    {
        foreach (var problem in problems)
        {
            output.ReportDiagnostic(problem.ToDiagnostic());
        }
    }
}
