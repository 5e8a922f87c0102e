using System.Text.Json;
using System.Text.Json.Nodes;
using SQLitePCL;
using static Keelson.Sqlite.SqliteFunctions;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>The functions that give JSON in SQLite the meaning that jsonb has.</summary>
internal static class JsonFunctions
{
    private const int AnyArity = -1;

    public static void Install(sqlite3 handle)
    {
        JsonScalarFunctions.Install(handle);
        Add(handle, "json_path", AnyArity, (context, args) => sqlite3_result_text(context, "$" + string.Concat(args.Select(Step))));
        AddTest(handle, "json_equal", JsonElement.DeepEquals);
        AddTest(handle, "json_contains", (whole, part) =>
            whole.ValueKind == JsonValueKind.Array && part.ValueKind is not (JsonValueKind.Array or JsonValueKind.Object)
                ? whole.EnumerateArray().Any(item => JsonElement.DeepEquals(item, part))
                : Contains(whole, part));
        AddList(handle, "json_append", (items, more) => items.Concat(more));
        AddList(handle, "json_without", (items, unwanted) => items.Where(item => !unwanted.Any(one => JsonElement.DeepEquals(item, one))));
        Add(handle, "json_array_or_null", 1, (context, args) =>
        {
            if (Text(args[0]) is var json && json.AsSpan().TrimStart().StartsWith('['))
            {
                sqlite3_result_text(context, json);
            }
        });

        // Unlike the others, it has work to do for a null argument.
        _ = sqlite3_create_function(
            handle, Prefix + "json_set", AnyArity, SQLITE_DETERMINISTIC, null, (context, _, args) => Guard(context, args, Set));
    }

    /// <summary>A key as a step of a path. The encoder leaves no quote in it that could end the label.</summary>
    public static string Label(string key) =>
        key.Length > 0 && key.All(char.IsAsciiLetterOrDigit) ? $".{key}" : $".\"{JsonEncodedText.Encode(key)}\"";

    private static string Step(sqlite3_value step) =>
        sqlite3_value_type(step) == SQLITE_INTEGER ? FormattableString.Invariant($"[{sqlite3_value_int(step)}]") : Label(Text(step));

    private static bool Contains(JsonElement whole, JsonElement part) => (whole.ValueKind, part.ValueKind) switch
    {
        (JsonValueKind.Object, JsonValueKind.Object) =>
            part.EnumerateObject().All(member => whole.TryGetProperty(member.Name, out var value) && Contains(value, member.Value)),
        (JsonValueKind.Array, JsonValueKind.Array) =>
            part.EnumerateArray().All(wanted => whole.EnumerateArray().Any(item => Contains(item, wanted))),
        _ => JsonElement.DeepEquals(whole, part),
    };

    // SQLite's json_set does nothing below a null, and appends at an index that is one past the end.
    private static void Set(sqlite3_context context, sqlite3_value[] args)
    {
        var whole = sqlite3_value_type(args[0]) == SQLITE_NULL ? null : Text(args[0]);
        var changed = sqlite3_value_type(args[1]) == SQLITE_NULL
            ? null
            : With(whole is null ? null : JsonNode.Parse(whole), args.AsSpan(2), JsonNode.Parse(Text(args[1])));
        if ((changed?.ToJsonString() ?? whole) is { } result)
        {
            sqlite3_result_text(context, result);
        }
    }

    /// <returns>The changed container, or null if the path leads to an item that is not there.</returns>
    private static JsonNode? With(JsonNode? json, ReadOnlySpan<sqlite3_value> path, JsonNode? value)
    {
        if (sqlite3_value_type(path[0]) == SQLITE_INTEGER)
        {
            var (items, index) = (json?.AsArray(), sqlite3_value_int(path[0]));
            return index < items?.Count && Put(items[index], path[1..], value, item => items[index] = item) ? items : null;
        }

        var (members, key) = (json?.AsObject() ?? [], Text(path[0]));
        return Put(members[key], path[1..], value, member => members[key] = member) ? members : null;
    }

    private static bool Put(JsonNode? old, ReadOnlySpan<sqlite3_value> rest, JsonNode? value, Action<JsonNode?> replace)
    {
        var changed = rest.IsEmpty ? value : With(old, rest, value);
        if (changed != old || rest.IsEmpty)
        {
            replace(changed);
        }

        return rest.IsEmpty || changed is not null;
    }

    private static void AddTest(sqlite3 handle, string name, Func<JsonElement, JsonElement, bool> test) =>
        Add(handle, name, 2, (context, args) =>
        {
            using JsonDocument a = JsonDocument.Parse(Text(args[0])), b = JsonDocument.Parse(Text(args[1]));
            sqlite3_result_int(context, test(a.RootElement, b.RootElement) ? 1 : 0);
        });

    private static void AddList(sqlite3 handle, string name, Func<JsonElement[], JsonElement[], IEnumerable<JsonElement>> combine) =>
        Add(handle, name, 2, (context, args) =>
        {
            using JsonDocument a = JsonDocument.Parse(Text(args[0])), b = JsonDocument.Parse(Text(args[1]));
            var items = combine([.. a.RootElement.EnumerateArray()], [.. b.RootElement.EnumerateArray()]);
            sqlite3_result_text(context, $"[{string.Join(',', items.Select(item => item.GetRawText()))}]");
        });
}
