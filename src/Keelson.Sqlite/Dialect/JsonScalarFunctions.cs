using System.Text.Json;
using System.Text.Json.Nodes;
using SQLitePCL;
using static Keelson.Sqlite.SqliteFunctions;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>Converts between the form that a value has in JSON and the one that it has in a column.</summary>
internal static class JsonScalarFunctions
{
    public static void Install(sqlite3 handle)
    {
        Add(handle, "json_scalar", 2, (context, args) => Read(context, args, onlyItsKind: false));
        Add(handle, "json_scalar_or_null", 2, (context, args) => Read(context, args, onlyItsKind: true));
        Add(handle, "to_json", 2, (context, args) => sqlite3_result_text(context, ToJson(args[0], TypeOf(args[1])).ToJsonString()));
    }

    private static StoreType TypeOf(sqlite3_value name) => Enum.Parse<StoreType>(Text(name));

    private static void Read(sqlite3_context context, sqlite3_value[] args, bool onlyItsKind)
    {
        using var document = JsonDocument.Parse(Text(args[0]));
        var (json, type) = (document.RootElement, TypeOf(args[1]));
        if (json.ValueKind == JsonValueKind.Null || (onlyItsKind && !IsOfKind(json, type)))
        {
            return;
        }

        Give(context, LooseValue.As(type, json.ValueKind switch
        {
            JsonValueKind.String => type == StoreType.Bytes ? json.GetBytesFromBase64() : json.GetString(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            _ => json.GetRawText(),
        }));
    }

    private static bool IsOfKind(JsonElement json, StoreType type) => json.ValueKind switch
    {
        JsonValueKind.Number when type.IsInteger() => !json.TryGetDecimal(out var number) || decimal.IsInteger(number),
        JsonValueKind.Number => type.IsNumber(),
        JsonValueKind.True or JsonValueKind.False => type == StoreType.Boolean,
        JsonValueKind.String => !type.IsNumber() && type != StoreType.Boolean,
        _ => false,
    };

    private static void Give(sqlite3_context context, in SqlValue value)
    {
        switch (value.Type)
        {
            case StoreType.Single or StoreType.Double:
                sqlite3_result_double(context, value.Double);
                break;
            case StoreType.Bytes when value.Bytes is []:
                sqlite3_result_zeroblob(context, 0);
                break;
            case StoreType.Bytes:
                sqlite3_result_blob(context, value.Bytes);
                break;
            case var type when type == StoreType.Text || SqliteText.IsText(type):
                sqlite3_result_text(context, type == StoreType.Text ? value.Text : SqliteText.Format(value));
                break;
            default:
                sqlite3_result_int64(context, value.Int64);
                break;
        }
    }

    private static JsonValue ToJson(sqlite3_value value, StoreType type) => type switch
    {
        StoreType.Boolean => JsonValue.Create(sqlite3_value_int64(value) != 0),
        StoreType.Single => JsonValue.Create((float)sqlite3_value_double(value)),
        StoreType.Double => JsonValue.Create(sqlite3_value_double(value)),

        // The serializer reads no ulong from a number that has a point.
        StoreType.Decimal when LooseValue.As(type, Text(value)).Decimal is var number =>
            JsonValue.Create(decimal.IsInteger(number) ? decimal.Truncate(number) : number),
        StoreType.Guid => JsonValue.Create(Guid.Parse(Text(value))),
        StoreType.DateTimeOffset => JsonValue.Create(new DateTimeOffset(LooseValue.As(type, Text(value)).DateTime)),
        _ when type.IsDateTime() => JsonValue.Create(LooseValue.As(type, Text(value)).DateTime),
        _ when type.IsInteger() => JsonValue.Create(sqlite3_value_int64(value)),
        _ => JsonValue.Create(Text(value)),
    };
}
