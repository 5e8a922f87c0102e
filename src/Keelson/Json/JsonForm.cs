using System.Buffers;
using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Keelson.Infrastructure;

/// <summary>How the serializer writes one type, and where in that JSON its members, items and entries are.</summary>
internal sealed class JsonForm(JsonTypeInfo info)
{
    private ConcurrentDictionary<string, (JsonNameNode, Codec)>? _members;
    private Codec? _item;

    /// <summary>Whether one of System.Text.Json's own converters writes it, so that its JSON is known.</summary>
    public bool IsStandard => info.Converter.GetType().Namespace?.StartsWith("System.Text.Json.", StringComparison.Ordinal) is true;

    public SqlValue Write(object? value)
    {
        try
        {
            return SqlValue.Json(value is null ? "null" : JsonSerializer.Serialize(value, info));
        }
        catch (Exception e) when (e is JsonException or ArgumentException or InvalidOperationException or NotSupportedException)
        {
            throw new KeelsonException(ErrorCode.ValueDoesNotFit, $"Cannot store this {info.Type.Name} as JSON: {e.Message}", e);
        }
    }

    public T Read<T>(string json)
    {
        try
        {
            return (T)JsonSerializer.Deserialize(json, info)!;
        }
        catch (JsonException e)
        {
            throw new FormatException("The serializer refused the stored JSON.", e);
        }
    }

    /// <summary>A member's name in the JSON, and the codec of its value there.</summary>
    /// <typeparam name="TDeclared">The member's type.</typeparam>
    /// <typeparam name="T">That type without its question mark.</typeparam>
    public (JsonNameNode Name, Codec<T> Codec) Member<TDeclared, T>(string member, string? jsonName)
    {
        var (name, codec) = (_members ??= []).GetOrAdd(
            member, static (member, state) => state.Form.Find<TDeclared, T>(member, state.Name), (Form: this, Name: jsonName));
        return (name, (Codec<T>)codec);
    }

    /// <summary>The codec of a list's items, or of a dictionary's values.</summary>
    public Codec<T> Item<T>(JsonTypeInfoKind kind) => info.Kind == kind && info.ElementType == typeof(T)
        ? (Codec<T>)(_item ??= JsonScalars.CodecOf<T>(new(info.Options.GetTypeInfo(typeof(T)))))
        : throw Refusal($"the items of {info.Type.Name}", $"it is not serialized as {kind} of {typeof(T).Name}");

    /// <summary>A dictionary's key as the serializer spells it.</summary>
    public string Key<TKey>(TKey key)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(key);
        var output = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(output))
        {
            writer.WriteStartObject();
            ((JsonConverter<TKey>)info.Options.GetTypeInfo(typeof(TKey)).Converter).WriteAsPropertyName(writer, key, info.Options);
        }

        var reader = new Utf8JsonReader(output.WrittenSpan, isFinalBlock: false, default);
        _ = reader.Read() && reader.Read();
        return reader.GetString()!;
    }

    private static KeelsonException Refusal(string what, string reason) =>
        new(ErrorCode.NotSupported, $"Cannot query {what}: {reason}. Go by the stored JSON, with AsJson().");

    private (JsonNameNode, Codec) Find<TDeclared, T>(string member, string? jsonName)
    {
        var name = jsonName ?? info.Options.PropertyNamingPolicy?.ConvertName(member) ?? member;
        var property = info.Properties.FirstOrDefault(property => property.Name == name && property.Get is not null)
            ?? throw Refusal($"{info.Type.Name}.{member}", "the serializer leaves it out, or a converter writes the whole object");
        var value = property.CustomConverter is { } converter
            ? JsonMetadataServices.CreateValueInfo<TDeclared>(info.Options, converter)
            : info.Options.GetTypeInfo(typeof(T));
        return (new(name), JsonScalars.CodecOf<T>(new(value)));
    }
}
