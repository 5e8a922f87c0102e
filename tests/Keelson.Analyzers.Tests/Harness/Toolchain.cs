using System.Collections.Immutable;
using System.Reflection;
using Keelson.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Keelson.Analyzers.Tests.Harness;

/// <summary>The generator, analyzers and code fixes, found the way that the compiler and the editor find them.</summary>
internal static class Toolchain
{
    private static readonly AnalyzerFileReference Generators = new(typeof(KeelsonGenerator).Assembly.Location, new Loader());
    private static readonly Lazy<Project> Library = new(() => WithKeelson!.AddMetadataReference(Emit(DeclaringModel!)));

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = Generators.GetAnalyzers(LanguageNames.CSharp);

    public static ImmutableArray<CodeFixProvider> Fixes { get; } =
    [
        .. Assembly.Load("Keelson.CodeFixes").GetTypes()
            .Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute)))
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type)!),
    ];

    /// <summary>A library that does not reference Keelson.</summary>
    public static Project Plain { get; } = new AdhocWorkspace().AddProject("Blog", LanguageNames.CSharp)
        .WithParseOptions(new CSharpParseOptions(LanguageVersion.CSharp14))
        .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
            .WithNullableContextOptions(NullableContextOptions.Enable))
        .AddMetadataReferences(FrameworkOf(typeof(object)));

    private static Project WithKeelson { get; } = Plain
        .AddMetadataReference(MetadataReference.CreateFromFile(typeof(Expr).Assembly.Location))
        .AddDocument("Usings.cs", Blog.Usings).Project;

    /// <summary>A library that declares the entities of <see cref="Blog"/> and runs the generator.</summary>
    public static Project DeclaringModel { get; } =
        WithKeelson.AddAnalyzerReference(Generators).AddDocument("Model.cs", Blog.Model).Project;

    /// <summary>A library that references those entities, which is far quicker than generating them for each test.</summary>
    public static Project UsingModel => Library.Value;

    /// <summary>The assemblies of the shared framework that has a type.</summary>
    public static IEnumerable<MetadataReference> FrameworkOf(Type type) =>
        from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        where Path.GetDirectoryName(path) == Path.GetDirectoryName(type.Assembly.Location)
        select MetadataReference.CreateFromFile(path);

    private static MetadataReference Emit(Project project)
    {
        using MemoryStream image = new();
        Assert.True(project.WithAssemblyName("Model").GetCompilationAsync().GetAwaiter().GetResult()!.Emit(image).Success);
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
