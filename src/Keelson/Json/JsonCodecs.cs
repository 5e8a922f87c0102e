using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Keelson.Infrastructure;

/// <summary>The codecs that store values as JSON.</summary>
public static class JsonCodecs
{
    internal static Codec<JsonNode> Node => field ??= Shapeless<JsonNode>();

    /// <summary>Stores a type as a context serializes it.</summary>
    public static Codec<T> Of<T>(JsonSerializerContext context)
    {
        // jsonb sorts an object's keys, so that a type discriminator does not stay first.
        var options = new JsonSerializerOptions(context.Options) { AllowOutOfOrderMetadataProperties = true };
        options.MakeReadOnly();
        return options.TryGetTypeInfo(typeof(T), out var info) ? Whole<T>(new(info)) : throw new KeelsonException(
            ErrorCode.InvalidConfiguration,
            $"{context.GetType().Name} cannot serialize {typeof(T)}. Give it a [JsonSerializable] for that type.");
    }

    /// <summary>Stores one of System.Text.Json's own types for JSON of no fixed shape.</summary>
    public static Codec<T> Shapeless<T>() => Of<T>(ShapelessJson.Default);

    internal static Codec<T> Whole<T>(JsonForm form) =>
        new(StoreType.Json, typeof(T).Name, value => form.Write(value), json => form.Read<T>(json.Text)) { Encoding = "JSON", Json = form };
}

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(JsonElement))]
[JsonSerializable(typeof(JsonDocument))]
[JsonSerializable(typeof(JsonNode))]
[JsonSerializable(typeof(JsonNode[]), TypeInfoPropertyName = "Nodes")]
[JsonSerializable(typeof(JsonObject))]
[JsonSerializable(typeof(JsonArray))]
internal sealed partial class ShapelessJson : JsonSerializerContext;
