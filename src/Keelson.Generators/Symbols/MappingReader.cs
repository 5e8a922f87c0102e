using System.Globalization;
using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Works out how a type is stored.</summary>
internal static class MappingReader
{
    /// <summary>The mapping of a type that carries <c>[StoredAs]</c>, <c>[ConvertWith]</c> or <c>[Json]</c>, for the catalog.</summary>
    public static ValueMapping? ReadDeclared(INamedTypeSymbol type, ReadContext context) =>
        !type.IsGenericType && context.Compilation.IsSymbolAccessibleWithin(type, context.Compilation.Assembly)
            && Read(type, [], context.Compilation.Assembly, context) is { } mapping and not (InvalidMapping or BuiltInMapping)
            ? mapping
            : null;

    /// <summary>The mappings that some properties' types have by default, for the catalog.</summary>
    public static EquatableArray<ValueMapping> ReadDefaults(IEnumerable<DataProperty> properties, ReadContext context) =>
    [
        .. properties
            .Select(property => property.Type.NonNullable())
            .Where(type => context.Compilation.IsSymbolAccessibleWithin(type, context.Compilation.Assembly))
            .Select(type => Read(type, [], context.Compilation.Assembly, context.Aside()))
            .OfType<ValueMapping>()
            .Where(mapping => mapping is not (InvalidMapping or BuiltInMapping))
            .Distinct(),
    ];

    /// <summary>Gives null for a type that nothing says how to store.</summary>
    /// <param name="type">The type, without its question mark.</param>
    /// <param name="annotations">A property's attributes, which win over the type's own.</param>
    /// <param name="within">The type or assembly whose code will use the mapping.</param>
    /// <param name="context">The context.</param>
    public static ValueMapping? Read(ITypeSymbol type, IReadOnlyList<Annotation> annotations, ISymbol within, ReadContext context)
    {
        if (!type.CanBeTypeArgument())
        {
            return null;
        }

        var source = annotations.Has(AttributeNames.ConvertWith) || annotations.Has(AttributeNames.StoredAs)
            || annotations.Has(AttributeNames.Json)
            ? annotations
            : Annotations.Of(type);
        var invalid = new InvalidMapping(type.FullName(), type.IsValueType);
        if (source.Find(AttributeNames.Json) is { } json)
        {
            if ((source.Find(AttributeNames.ConvertWith) ?? source.Find(AttributeNames.StoredAs)) is not { } other)
            {
                return CompoundReader.Json(type, json, within, context) ?? invalid;
            }

            context.Report(ModelDiagnostics.ConflictingAttributes, other, "[Json]");
            return invalid;
        }

        if (!source.Has(AttributeNames.ConvertWith) && CompoundReader.Read(type, source, within, context) is { } compound)
        {
            return compound;
        }

        switch (source.Find(AttributeNames.ConvertWith), source.Find(AttributeNames.StoredAs))
        {
            case ({ }, { } storedAs):
                context.Report(ModelDiagnostics.ConflictingAttributes, storedAs, "[ConvertWith]");
                return invalid;
            case ({ } convertWith, null):
                return Converted(type, convertWith, within, context) ?? invalid;
            case (null, { } storedAs):
                return StoredAs(type, storedAs, context) ?? invalid;
            default:
                return BuiltIn(type) is { } builtIn ? new BuiltInMapping(builtIn) : Numbers(type) ?? Wrapper(type, within, context);
        }
    }

    private static BuiltInType? BuiltIn(ITypeSymbol type) => BuiltInType.Find(type.FullName());

    private static EnumMapping? Numbers(ITypeSymbol type) =>
        type is INamedTypeSymbol { EnumUnderlyingType: { } number } && BuiltIn(number) is { } stored ? new(type.FullName(), stored) : null;

    private static ValueMapping? StoredAs(ITypeSymbol type, Annotation annotation, ReadContext context)
    {
        var storage = context.Choice<Storage>(annotation, annotation[0]);
        ValueMapping? mapping = (storage, Numbers(type), BuiltIn(type)) switch
        {
            (Storage.Integer, { } numbers, _) => numbers,
            (Storage.Text, { } numbers, _) when !type.HasAttribute(AttributeNames.Flags) =>
                new NamedEnumMapping(numbers, BuiltInType.String, EnumMembers(type)),
            (Storage.Zoneless, _, { StoreType: StoreType.DateTime }) => new BuiltInMapping(BuiltInType.ZonelessDateTime),
            (Storage.UnixSeconds or Storage.UnixMilliseconds or Storage.UnixMicroseconds, _, { } instant)
                when instant.StoreType is StoreType.DateTime or StoreType.DateTimeOffset => new UnixTimeMapping(instant, storage.Value),
            _ => null,
        };
        if (mapping is null && storage is not null)
        {
            var suited = storage switch
            {
                Storage.Integer => "an enum",
                Storage.Text => "an enum without [Flags]",
                Storage.Zoneless => "a DateTime",
                _ => "a DateTime or DateTimeOffset",
            };
            context.Report(ModelDiagnostics.WrongType, annotation.Location, $"StoredAs(Storage.{storage})", annotation.Owner, suited);
        }

        return mapping;
    }

    private static EquatableArray<EnumMember> EnumMembers(ITypeSymbol type) =>
    [
        .. type.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(field => field.HasConstantValue)
            .Select(field => new EnumMember(field.Name, Convert.ToString(field.ConstantValue, CultureInfo.InvariantCulture))),
    ];

    private static ValueMapping? Converted(ITypeSymbol type, Annotation annotation, ISymbol within, ReadContext context)
    {
        var converter = annotation.TypeArgument;
        var stored = converter.AllInterfaces
            .Where(face => face is { MetadataName: "IColumnConverter`2", ContainingNamespace.Name: "Keelson" })
            .Where(face => face.TypeArguments[0].Is(type))
            .Select(face => face.TypeArguments[1])
            .ToList();
        var remedy = stored switch
        {
            not [_] => $"Make it implement IColumnConverter<{type.ShortName()}, TStored>, once",
            _ when converter.TypeKind == TypeKind.Interface => "Make it a class or a struct",
            [var only] when BuiltIn(only) is null => $"Make it store a built-in type that is not nullable, in place of {only.ShortName()}",
            _ when !context.Compilation.IsSymbolAccessibleWithin(converter, within) => "Make it public",
            _ => null,
        };
        if (remedy is null)
        {
            return new ConverterMapping(type.FullName(), type.IsValueType, BuiltIn(stored[0])!, converter.FullName());
        }

        context.Report(ModelDiagnostics.InvalidConverter, annotation.Location, converter.ShortName(), type.ShortName(), remedy);
        return null;
    }

    private static ValueMapping? Wrapper(ITypeSymbol type, ISymbol within, ReadContext context) =>
        WrapperReader.FindValue(type, within, context.Compilation) is { } value && BuiltIn(value.Type) is { } stored
            ? new WrapperMapping(type.FullName(), type.IsValueType, stored, value.Name)
            : null;
}
