using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using Microsoft.CodeAnalysis.CSharp;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the engines and catalogs that an assembly must register.</summary>
internal static class AssemblyReader
{
    /// <summary>Gives null where no code can be generated: Keelson is not referenced, or C# is too old for a file-local type.</summary>
    public static AssemblyModel? Read(Compilation compilation)
    {
        if (compilation is not CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp11 }
            || compilation.GetTypeByMetadataName("Keelson.Infrastructure.Registry") is not { ContainingAssembly.Name: var library })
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
            .Where(annotation => annotation.FullName is AttributeNames.ProvidesEngine or AttributeNames.ProvidesCatalog)
            .Select(annotation => annotation[0])
            .OfType<INamedTypeSymbol>()
            .Where(type => type.TypeKind != TypeKind.Error && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))
            .Select(type => type.FullName());

        var name = compilation.Assembly.Name;
        var letters = string.Concat(SqlNames.PascalCase(name).SkipWhile(char.IsDigit));
        return new(
            $"{letters}Catalog{Identifiers.Fingerprint(name)}",
            [.. provided.Distinct().OrderBy(type => type, StringComparer.Ordinal)]);
    }
}
