using Keelson.Generators.Diagnostics;
using Keelson.Generators.Emitters;
using Keelson.Generators.Models;
using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators;

/// <summary>Writes the mappers, columns objects and table properties of entities and projections, and the assembly's catalog.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class KeelsonGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var entities = Read(context, AttributeNames.Entity, EntityReader.Read);
        var projections = Read(context, AttributeNames.Projection, ProjectionReader.Read);
        var types = Concat(
            Concat(
                Read(context, AttributeNames.StoredAs, MappingReader.ReadDeclared).Collect(),
                Read(context, AttributeNames.Json, MappingReader.ReadDeclared).Collect()),
            Read(context, AttributeNames.ConvertWith, MappingReader.ReadDeclared).Collect());

        // Locations are dropped before each output that does not need them, so that moving a line regenerates nothing there.
        context.RegisterSourceOutput(Models(entities).WithTrackingName("Entities"), EntityEmitter.Emit);
        context.RegisterSourceOutput(Models(projections).WithTrackingName("Projections"), ProjectionEmitter.Emit);

        var tables = entities
            .Where(entity => entity.Model is { IsValid: true })
            .Select((entity, _) => new TableSite(entity.Model!.Type, entity.File, entity.Line));
        context.RegisterSourceOutput(Gather(tables).WithTrackingName("Definitions"), DefinitionsEmitter.Emit);

        var codecs = Concat(
            Concat(Models(entities).SelectMany(Defaults).Collect(), Models(projections).SelectMany(Defaults).Collect()),
            Models(types.SelectMany((all, _) => all)).Collect());
        var catalog = context.CompilationProvider
            .Select((compilation, _) => AssemblyReader.Read(compilation))
            .Combine(Gather(tables.Select((table, _) => table.Entity)).Combine(codecs))
            .Select((parts, _) => parts.Left is { } assembly ? CatalogModel.Of(assembly, parts.Right.Left, parts.Right.Right) : null);
        context.RegisterSourceOutput(catalog.WithTrackingName("Catalog"), CatalogEmitter.Emit);

        var mappings = Concat(Models(entities).SelectMany(Mappings).Collect(), Models(projections).SelectMany(Mappings).Collect());
        var jsonTypes = Concat(mappings, codecs).Select((all, _) => all
            .OfType<JsonMapping>()
            .SelectMany(json => json.Types)
            .GroupBy(type => type.ClassName, (_, same) => same.First())
            .OrderBy(type => type.ClassName, StringComparer.Ordinal)
            .ToEquatableArray());
        context.RegisterSourceOutput(jsonTypes.WithTrackingName("JsonPaths"), JsonPathsEmitter.Emit);

        var problems = entities.Collect().Combine(projections.Collect()).Combine(types).Select((all, _) => all.Left.Left
            .SelectMany(entity => entity.Problems)
            .Concat(TablePropertyRules.FindDuplicates(all.Left.Left))
            .Concat(all.Left.Right.SelectMany(projection => projection.Problems))
            .Concat(all.Right.SelectMany(type => type.Problems))
            .Distinct()
            .ToEquatableArray());
        context.RegisterSourceOutput(problems, Report);
    }

    private static IncrementalValuesProvider<Reading<T>> Read<T>(
        IncrementalGeneratorInitializationContext context, string attribute, Func<INamedTypeSymbol, ReadContext, T?> read)
        where T : class => context.SyntaxProvider
            .ForAttributeWithMetadataName(
                attribute, (node, _) => node is BaseTypeDeclarationSyntax, (target, _) => Reading.Of(target, read))
            .Where(reading => reading is not null)!;

    private static IncrementalValuesProvider<T> Models<T>(IncrementalValuesProvider<Reading<T>> readings)
        where T : class => readings.Select((reading, _) => reading.Model).Where(model => model is not null)!;

    private static IEnumerable<ValueMapping> Defaults(MappedType model, CancellationToken cancellationToken) => model.DefaultMappings;

    private static IEnumerable<ValueMapping> Mappings(MappedType model, CancellationToken cancellationToken) =>
        model.Members.Select(member => member.Mapping);

    private static IncrementalValueProvider<EquatableArray<T>> Gather<T>(IncrementalValuesProvider<T> values) =>
        values.Collect().Select((all, _) => all.ToEquatableArray());

    private static IncrementalValueProvider<ImmutableArray<T>> Concat<T>(
        IncrementalValueProvider<ImmutableArray<T>> first, IncrementalValueProvider<ImmutableArray<T>> second) =>
        first.Combine(second).Select((both, _) => both.Left.AddRange(both.Right));

    private static void Report(SourceProductionContext output, EquatableArray<Problem> problems)
    {
        foreach (var problem in problems)
        {
            output.ReportDiagnostic(problem.ToDiagnostic());
        }
    }
}
