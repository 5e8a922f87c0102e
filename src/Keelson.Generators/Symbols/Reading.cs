using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Keelson.Generators.Symbols;

/// <summary>The outcome of reading one type.</summary>
/// <param name="Model">Its model, or null if nothing can be generated for it.</param>
/// <param name="Problems">What is wrong with it.</param>
/// <param name="Location">Its name in its source.</param>
/// <param name="File">Its file, as the compiler's path map gives it.</param>
internal sealed record Reading<T>(T? Model, EquatableArray<Problem> Problems, Location Location, string File)
    where T : class
{
    public int Line => Location.GetLineSpan().StartLinePosition.Line + 1;
}

internal static class Reading
{
    public static Reading<T>? Of<T>(GeneratorAttributeSyntaxContext target, Func<INamedTypeSymbol, ReadContext, T?> read)
        where T : class
    {
        // An attribute that is repeated on two parts of a type is the compiler's error, but each part would come through here.
        var type = (INamedTypeSymbol)target.TargetSymbol;
        var attribute = target.Attributes[0];
        if (type.GetAttributes().First(other => other.AttributeClass.Is(attribute.AttributeClass)) != attribute)
        {
            return null;
        }

        var compilation = target.SemanticModel.Compilation;
        var context = new ReadContext(compilation, ((BaseTypeDeclarationSyntax)target.TargetNode).Identifier.GetLocation());
        var model = read(type, context);
        var path = target.TargetNode.SyntaxTree.FilePath;
        var mapped = compilation.Options.SourceReferenceResolver?.NormalizePath(path, baseFilePath: null);
        return new(model, [.. context.Problems], context.Home, mapped ?? path);
    }
}
