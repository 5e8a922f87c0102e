using System.Text.Json;

namespace Keelson.Infrastructure;

/// <summary>Reads an array as a driver gives it, or from the JSON in which engines that have no arrays hold one.</summary>
internal static class LooseArray
{
    public static SqlValue As(StoreType type, object? value) => SqlValue.Array(type, value switch
    {
        Array { Rank: 1 } items and not byte[] => [.. items.Cast<object?>().Select(item => LooseValue.As(type.Item(), item))],
        string json => Parse(type.Item(), json),
        _ => throw new InvalidCastException(),
    });

    /// <summary>Parses JSON, and refuses what is none as a driver's getter would.</summary>
    public static JsonDocument Parse(string json)
    {
        try
        {
            return JsonDocument.Parse(json);
        }
        catch (JsonException)
        {
            throw new FormatException("The text is not JSON.");
        }
    }

    private static SqlValue[] Parse(StoreType type, string json)
    {
        using var document = Parse(json);
        return document.RootElement.ValueKind == JsonValueKind.Array
            ? [.. document.RootElement.EnumerateArray().Select(item => LooseValue.As(type, Unwrap(type, item)))]
            : throw new FormatException("The JSON is not an array.");
    }

    private static object Unwrap(StoreType type, JsonElement item) => item.ValueKind switch
    {
        JsonValueKind.String when type == StoreType.Bytes => Convert.FromHexString(item.GetString()!),
        JsonValueKind.String => item.GetString()!,
        JsonValueKind.Number when type != StoreType.Text => item.GetRawText(),
        JsonValueKind.True or JsonValueKind.False => item.GetBoolean(),
        _ => throw new FormatException("An item of the array is not of its type."),
    };
}
