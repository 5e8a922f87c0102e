using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Works out the mappings of JSON, arrays and ranges.</summary>
internal static class CompoundReader
{
    public static bool IsShapelessJson(ITypeSymbol type) => type.FullName()
        is "global::System.Text.Json.JsonElement" or "global::System.Text.Json.JsonDocument" or "global::System.Text.Json.Nodes.JsonNode"
        or "global::System.Text.Json.Nodes.JsonObject" or "global::System.Text.Json.Nodes.JsonArray";

    /// <summary>The type of the items of a <c>T[]</c> or a <c>List&lt;T&gt;</c>, other than bytes in an array.</summary>
    public static ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { IsSZArray: true, ElementType: { SpecialType: not SpecialType.System_Byte } item } => item,
        INamedTypeSymbol { MetadataName: "List`1", TypeArguments: [var item] }
            when type.ContainingNamespace.ToDisplayString() == "System.Collections.Generic" => item,
        _ => null,
    };

    public static ITypeSymbol? BoundOf(ITypeSymbol type) =>
        type is INamedTypeSymbol { MetadataName: "ValueRange`1", ContainingNamespace.Name: "Keelson", TypeArguments: [var bound] }
            ? bound
            : null;

    public static ValueMapping? Json(ITypeSymbol type, Annotation annotation, ISymbol within, ReadContext context)
    {
        var serializer = annotation.TypeArgument;
        var roots = Annotations.Of(serializer).Named(AttributeNames.JsonSerializable).Select(one => one[0]).OfType<ITypeSymbol>();
        var remedy = !context.Compilation.IsSymbolAccessibleWithin(serializer, within) ? "Make it public"
            : !JsonTypeReader.Reachable(roots).Contains(type) ? $"Add [JsonSerializable(typeof({type.ShortName()}))] to it"
            : null;
        if (remedy is null)
        {
            var types = JsonTypeReader.Read(type, context.Compilation);
            return new JsonMapping(type.FullName(), type.IsValueType, serializer.FullName(), types);
        }

        context.Report(CompoundDiagnostics.InvalidJsonContext, annotation.Location, serializer.ShortName(), type.ShortName(), remedy);
        return null;
    }

    /// <summary>Gives null for a type that is none of these. A <c>[StoredAs]</c> is for its items or bounds.</summary>
    public static ValueMapping? Read(ITypeSymbol type, IReadOnlyList<Annotation> annotations, ISymbol within, ReadContext context)
    {
        if (IsShapelessJson(type))
        {
            return annotations.Has(AttributeNames.StoredAs) ? null : new JsonMapping(type.FullName(), type.IsValueType, null, []);
        }

        var invalid = new InvalidMapping(type.FullName(), type.IsValueType);
        if (BoundOf(type) is { } boundType)
        {
            return MappingReader.Read(boundType, annotations, within, context) switch
            {
                BuiltInMapping bound when HasRange(bound.Stored) => new RangeMapping(type.FullName(), bound),
                InvalidMapping => invalid,
                _ => invalid with { Fault = CompoundDiagnostics.InvalidRange },
            };
        }

        return ItemOf(type) is not { } itemType ? null : MappingReader.Read(itemType.NonNullable(), annotations, within, context) switch
        {
            null or { Stored.StoreType: >= StoreType.Json } => null,
            InvalidMapping => invalid,
            _ when itemType.IsDeclaredNullable() => invalid with { Fault = CompoundDiagnostics.NullableItems },
            var item => new ArrayMapping(type.FullName(), item, IsList: type is not IArrayTypeSymbol),
        };
    }

    private static bool HasRange(BuiltInType bound) =>
        bound.Type is "int" or "long" or "decimal" || bound.StoreType is >= StoreType.DateTime and <= StoreType.DateOnly;
}
