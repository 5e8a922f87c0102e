using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using Microsoft.CodeAnalysis.CSharp;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the engines and catalogs that an assembly must register.</summary>
internal static class AssemblyReader
{
    /// <summary>Gives null where no code can be generated: Keelson is not referenced, or C# is too old for a file-local type.</summary>
    public static AssemblyModel? Read(Compilation compilation) =>
        Read(compilation, "Registry", "Catalog", [AttributeNames.ProvidesEngine, AttributeNames.ProvidesCatalog]);

    /// <summary>The same for any registry, with the word in its catalogs' names and the attributes that mark what it holds.</summary>
    public static AssemblyModel? Read(Compilation compilation, string registry, string word, string[] markers)
    {
        if (compilation is not CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp11 }
            || compilation.GetTypeByMetadataName($"Keelson.Infrastructure.{registry}") is not { ContainingAssembly.Name: var library })
        {
            return null;
        }

        var provided = compilation.References
            .Where(reference => reference.Properties.Aliases is [] || reference.Properties.Aliases.Contains("global"))
            .Select(compilation.GetAssemblyOrModuleSymbol)
            .OfType<IAssemblySymbol>()
            .Where(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == library)))
            .Append(compilation.Assembly)
            .SelectMany(Annotations.Of)
            .Where(annotation => markers.Contains(annotation.FullName))
            .Select(annotation => annotation[0])
            .OfType<INamedTypeSymbol>()
            .Where(type => type.TypeKind != TypeKind.Error && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))
            .Select(type => type.FullName());

        var name = compilation.Assembly.Name;
        var letters = string.Concat(SqlNames.PascalCase(name).SkipWhile(char.IsDigit));
        return new(
            $"{letters}{word}{Identifiers.Fingerprint(name)}",
            [.. provided.Distinct().OrderBy(type => type, StringComparer.Ordinal)]);
    }
}
