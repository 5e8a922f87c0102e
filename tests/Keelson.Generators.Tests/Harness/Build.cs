using System.Collections.Immutable;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Keelson.Generators.Tests;

/// <summary>One run of the generator over some source, and what the compiler makes of the result.</summary>
internal sealed class Build
{
    public static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);
    public static readonly MetadataReference Library = MetadataReference.CreateFromFile(typeof(Database).Assembly.Location);

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.ComponentModel.DataAnnotations;
        global using System.ComponentModel.DataAnnotations.Schema;
        global using System.Threading.Tasks;
        global using Keelson;
        """;

    private static readonly string[] FrameworkNames =
    [
        "Private.CoreLib", "Private.Uri", "Runtime", "Collections", "Collections.Immutable", "ComponentModel.Annotations", "Data.Common",
        "Linq", "Memory", "Text.Json", "Threading",
    ];

    private static readonly ImmutableArray<MetadataReference> Framework =
    [
        .. FrameworkNames.Select(name => MetadataReference.CreateFromFile(
            Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, $"System.{name}.dll"))),
    ];

    private readonly Compilation _output;
    private readonly ImmutableArray<Diagnostic> _reported;

    public Build(Compilation input, GeneratorDriver? driver = null)
    {
        driver ??= CSharpGeneratorDriver.Create(
            [new KeelsonGenerator().AsSourceGenerator(), new Requests.RequestGenerator().AsSourceGenerator()],
            parseOptions: (CSharpParseOptions)input.SyntaxTrees.First().Options,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));
        Driver = driver.RunGeneratorsAndUpdateCompilation(input, out _output, out _reported);
        Result = Driver.GetRunResult().Results[0];
        Assert.All(Driver.GetRunResult().Results, result => Assert.Null(result.Exception));
    }

    public GeneratorDriver Driver { get; }

    public GeneratorRunResult Result { get; }

    /// <summary>The errors and warnings of the generator and the compiler, but for the test's own missing documentation.</summary>
    public IEnumerable<Diagnostic> Diagnostics => _reported.Concat(_output.GetDiagnostics())
        .Where(one => one is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false })
        .Where(one => (one.Id, one.Location.SourceTree?.FilePath) is not ("CS1591", "/src/Model.cs"));

    public static Build Of(string source, params MetadataReference[] references) => Of(source, "App", references);

    public static Build Of(string source, string name, params MetadataReference[] references) => new(Compile(source, name, references));

    public static CSharpCompilation Compile(string source, string name = "App", params MetadataReference[] references) =>
        CSharpCompilation.Create(
            name,
            [Parse(source), Parse(Usings, "/src/Usings.cs")],
            [.. Framework, Library, .. references],
            new(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                warningLevel: 9999,
                allowUnsafe: true));

    public static SyntaxTree Parse(string source, string path = "/src/Model.cs") => CSharpSyntaxTree.ParseText(source, Language, path);

    public Build AssertClean()
    {
        var found = Diagnostics.ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
        return this;
    }

    public string File(string name) => Result.GeneratedSources.Single(source => source.HintName == name).SourceText.ToString();

    /// <summary>The definition that the assembly's metadata holds for an entity.</summary>
    public JsonNode Definition(string entity) => _output.Assembly.GetAttributes()
        .Where(attribute => attribute.AttributeClass!.Name == "TableDefinitionAttribute")
        .Select(attribute => JsonNode.Parse((string)attribute.ConstructorArguments[0].Value!)!)
        .Single(definition => (string?)definition["entity"] == entity);

    /// <summary>The result as a reference assembly, which is what a project that references it gets.</summary>
    public MetadataReference ToReference()
    {
        using var image = new MemoryStream();
        Assert.True(AssertClean()._output.Emit(image, options: new(metadataOnly: true, includePrivateMembers: false)).Success);
        return MetadataReference.CreateFromImage(image.ToArray());
    }
}
