using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Keelson;

/// <summary>The converter of one kind of <see cref="Optional{T}"/>, for one set of options. It never sees an absent member.</summary>
internal sealed class OptionalValueConverter<T> : JsonConverter<Optional<T>>
{
    private JsonTypeInfo<T>? _contract;

    public override bool HandleNull => true;

    public override Optional<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return new(JsonSerializer.Deserialize(ref reader, Contract(options))!);
        }
        catch (JsonException e)
        {
            // Its path starts at the value. One with no message and no path gets both from the serializer, for the whole document.
            throw new JsonException(null, e);
        }
    }

    public override void Write(Utf8JsonWriter writer, Optional<T> value, JsonSerializerOptions options) => JsonSerializer.Serialize(
        writer,
        value.IsGiven ? value.Value : throw new InvalidOperationException(
            "Cannot write an Optional that was not given: as null, it would clear the column. Leave such members out, with "
            + "JsonIgnoreCondition.WhenWritingDefault on the member or in the options."),
        Contract(options));

    // The JSON generator does not look inside a type that has a converter, so the user's context may not know the value's type.
    private static JsonTypeInfo<T> FindContract(JsonSerializerOptions options)
    {
        var wider = new JsonSerializerOptions(options)
        {
            TypeInfoResolver = JsonTypeInfoResolver.Combine(options.TypeInfoResolver, BuiltInJson.Default),
        };
        wider.MakeReadOnly();
        return wider.TryGetTypeInfo(typeof(T), out var contract) ? (JsonTypeInfo<T>)contract : throw new InvalidOperationException(
            $"The JSON context does not know the type inside an Optional. Give it [JsonSerializable(typeof({Name(typeof(T))}))].");
    }

    private static string Name(Type type) => Nullable.GetUnderlyingType(type) is { } value ? Name(value) + "?"
        : type.IsConstructedGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Name))}>"
        : type.Name;

    private JsonTypeInfo<T> Contract(JsonSerializerOptions options) => _contract ??= FindContract(options);
}
