namespace Keelson.Generators.Models;

/// <summary>How the values of a C# type, apart from null, are stored.</summary>
/// <param name="Type">The type's name from <c>global::</c>.</param>
/// <param name="IsValueType">Whether it is a value type.</param>
/// <param name="Stored">The built-in type that it comes down to.</param>
internal abstract record ValueMapping(string Type, bool IsValueType, BuiltInType Stored);

internal sealed record BuiltInMapping(BuiltInType Stored) : ValueMapping(Stored.Type, Stored.IsValueType, Stored);

/// <summary>An enum as its number.</summary>
internal sealed record EnumMapping(string Type, BuiltInType Stored) : ValueMapping(Type, true, Stored);

/// <summary>An enum as its members' names.</summary>
internal sealed record NamedEnumMapping(EnumMapping Numbers, BuiltInType Stored, EquatableArray<EnumMember> Members)
    : ValueMapping(Numbers.Type, true, Stored);

internal sealed record EnumMember(string Name, string Number);

/// <summary>A strongly typed id as the value of its one property.</summary>
internal sealed record WrapperMapping(string Type, bool IsValueType, BuiltInType Stored, string Property)
    : ValueMapping(Type, IsValueType, Stored);

internal sealed record ConverterMapping(string Type, bool IsValueType, BuiltInType Stored, string Converter)
    : ValueMapping(Type, IsValueType, Stored);

internal sealed record UnixTimeMapping(BuiltInType Instant, Storage Unit) : ValueMapping(Instant.Type, true, BuiltInType.Int64);

/// <summary>JSON, as a serializer context writes it or, with none, of no fixed shape.</summary>
internal sealed record JsonMapping(string Type, bool IsValueType, string? Context, EquatableArray<JsonTypeModel> Types)
    : ValueMapping(Type, IsValueType, BuiltInType.Compound("Json"));

internal sealed record ArrayMapping(string Type, ValueMapping Item, bool IsList)
    : ValueMapping(Type, false, BuiltInType.Compound($"{Item.Stored.StoreType}Array"));

internal sealed record RangeMapping(string Type, ValueMapping Bound)
    : ValueMapping(Type, true, BuiltInType.Compound($"{Bound.Stored.StoreType}Range"));

/// <summary>Stands in after an error, so that the property stays on the columns object and queries that use it still compile.</summary>
internal sealed record InvalidMapping(string Type, bool IsValueType) : ValueMapping(Type, IsValueType, BuiltInType.String)
{
    /// <summary>What is wrong with the type itself, and is yet to be reported at a property.</summary>
    public DiagnosticDescriptor? Fault { get; init; }
}
