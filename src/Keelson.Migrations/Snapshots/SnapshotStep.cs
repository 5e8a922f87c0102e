using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keelson;

/// <summary>One item of one table, before and after a migration.</summary>
/// <param name="Table">The table's name as the migration leaves it.</param>
/// <param name="Id">The table's id.</param>
/// <param name="Item">Which item.</param>
/// <param name="Was">It before, or null if it is added.</param>
/// <param name="Now">It after, or null if it is dropped.</param>
internal sealed record SnapshotChange(string Table, string Id, string Item, JsonObject? Was = null, JsonObject? Now = null);

/// <summary>The file that says what one migration does to the snapshot. It is never edited, so git has nothing to merge.</summary>
internal static class SnapshotStep
{
    private const int CurrentVersion = 1;

    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(ImmutableArray<SchemaTable> old, ImmutableArray<SchemaTable> target)
    {
        var (before, after) = (old.ToDictionary(table => table.Id), target.ToDictionary(table => table.Id));
        var lines = target.UnionBy(old, table => table.Id)
            .SelectMany(table => Changes(table, before.GetValueOrDefault(table.Id), after.GetValueOrDefault(table.Id)))
            .Select(change => JsonSerializer.SerializeToNode(change, SnapshotJson.Default.SnapshotChange)!.ToJsonString(Readable));
        return $"{{\n  \"version\": {CurrentVersion},\n  \"changes\": [\n    {string.Join(",\n    ", lines)}\n  ]\n}}\n";
    }

    public static SnapshotChange[] Read(string path)
    {
        using var document = JsonDocument.Parse(File.ReadAllText(path));
        var root = document.RootElement;
        if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("version", out var version))
        {
            throw new JsonException("It has no version.");
        }

        if (version.GetRawText() != $"{CurrentVersion}")
        {
            throw new KeelsonException(
                ErrorCode.Migration,
                $"{path} has format version {version.GetRawText()}, and this Keelson reads {CurrentVersion}. Update Keelson.");
        }

        return root.TryGetProperty("changes", out var list) && list.Deserialize(SnapshotJson.Default.SnapshotChangeArray) is { } changes
            && Array.TrueForAll(changes, change => change is { Was: not null } or { Now: not null })
            ? changes
            : throw new JsonException("Its list of changes is missing or incomplete.");
    }

    private static IEnumerable<SnapshotChange> Changes(SchemaTable table, SchemaTable? old, SchemaTable? target)
    {
        var (was, now) = (Items(old), Items(target));
        return now.Keys.Union(was.Keys)
            .Select(
                item => new SnapshotChange(table.Name.ToString(), table.Id, item, was.GetValueOrDefault(item), now.GetValueOrDefault(item)))
            .Where(change => !JsonNode.DeepEquals(change.Was, change.Now));
    }

    private static OrderedDictionary<string, JsonObject> Items(SchemaTable? table) =>
        new((table is null ? [] : SnapshotItems.Of(table)).Select(item => KeyValuePair.Create(item.Item, item.Value.AsObject())));
}
