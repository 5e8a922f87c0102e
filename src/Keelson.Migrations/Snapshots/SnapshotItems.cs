using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Keelson;

/// <summary>A table as a snapshot holds it: its name, each column and each part, apart, so that branches can change them apart.</summary>
internal static class SnapshotItems
{
    public const string Table = "table";

    private static SnapshotJson Json => SnapshotJson.Default;

    public static IEnumerable<(string Item, JsonNode Value)> Of(SchemaTable table) =>
    [
        (Table, JsonSerializer.SerializeToNode(table.Name, Json.TableName)!),
        .. table.Columns.Select(column => ($"column {column.Id}", JsonSerializer.SerializeToNode(column, Json.SchemaColumn)!)),
        .. table.Parts.Select(part => part switch
        {
            SchemaKey key => ("key", JsonSerializer.SerializeToNode(key, Json.SchemaKey)!),
            SchemaCheck check => ($"check {check.Name}", JsonSerializer.SerializeToNode(check, Json.SchemaCheck)!),
            SchemaForeignKey key => (
                $"reference {string.Join(',', key.Columns)} to {key.Table}", JsonSerializer.SerializeToNode(key, Json.SchemaForeignKey)!),
            _ => ($"index {part.Name}", JsonSerializer.SerializeToNode((SchemaIndex)part, Json.SchemaIndex)!),
        }),
    ];

    /// <summary>Reads an item as a <see cref="TableName"/>, a <see cref="SchemaColumn"/> or a <see cref="TablePart"/>.</summary>
    public static object Read(string item, JsonNode value) => item.Split(' ', 2) switch
    {
        [Table] => value.Deserialize(Json.TableName)!,
        ["column", var id] => value.Deserialize(Json.SchemaColumn)! with { Id = id },
        ["key"] => value.Deserialize(Json.SchemaKey)!,
        ["check", _] => value.Deserialize(Json.SchemaCheck)!,
        ["reference", _] => value.Deserialize(Json.SchemaForeignKey)!,
        ["index", _] => value.Deserialize(Json.SchemaIndex)!,
        _ => throw new JsonException($"'{item}' is not an item of a table."),
    };
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(SnapshotChange[]))]
[JsonSerializable(typeof(SchemaColumn))]
[JsonSerializable(typeof(SchemaKey))]
[JsonSerializable(typeof(SchemaCheck))]
[JsonSerializable(typeof(SchemaForeignKey))]
[JsonSerializable(typeof(SchemaIndex))]
internal sealed partial class SnapshotJson : JsonSerializerContext;
