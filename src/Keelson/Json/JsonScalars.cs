using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keelson.Infrastructure;

/// <summary>Chooses how a value inside JSON takes part in SQL: as its own type wherever its JSON is known, else as JSON.</summary>
internal static class JsonScalars
{
    public static Codec<T> CodecOf<T>(JsonForm form) =>
        typeof(T).IsEnum ? ForEnum<T>(form)
        : form.IsStandard && BuiltIn<T>() is { } codec ? Within(form, codec)
        : JsonCodecs.Whole<T>(form);

    public static Codec<T>? BuiltIn<T>() =>
        DefaultCodec<T>.Find() is { Type: < StoreType.Json } codec && (codec.Encoding is null || typeof(T) == typeof(char)) ? codec : null;

    private static Codec<T> Within<T>(JsonForm form, Codec<T> codec) =>
        new(codec.Type, codec.Name, value => codec.Encode(value), value => codec.Decode(value))
        {
            Json = form,
            Encoding = codec.Encoding,
            IsWhole = codec.IsWhole,
            Range = codec.Range,
            Counterpart = codec.AcceptsNull ? codec.Counterpart : null,
        };

    // Only writing the members tells whether a converter gives names, and which.
    private static Codec<T> ForEnum<T>(JsonForm form)
    {
        var numbers = DefaultCodec<T>.ForEnum();
        var members = Enum.GetValuesAsUnderlyingType(typeof(T)).Cast<object>()
            .Select(number => (T)Enum.ToObject(typeof(T), number))
            .ToList();
        if (members.Count == 0 || members.Exists(member => Written(member).GetValueKind() != JsonValueKind.String))
        {
            return form.IsStandard ? Within(form, numbers) : JsonCodecs.Whole<T>(form);
        }

        return new(StoreType.Text, typeof(T).Name, Name, name => form.Read<T>(JsonValue.Create(name.Text).ToJsonString()))
        {
            Json = form,
            Encoding = "a name in JSON",
            Ranking = new(numbers, [.. members.Select(member => (Name(member), numbers.Encode(member)))]),
        };

        JsonNode Written(T value) => JsonNode.Parse(form.Write(value).Text)!;

        SqlValue Name(T value) => SqlValue.Of(Written(value).ToString());
    }
}
