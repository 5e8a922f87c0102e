using System.Text.Json;
using System.Text.Json.Serialization;

namespace Keelson;

/// <summary>An entity's table for every engine, as the generator writes it.</summary>
internal sealed record EntityDefinition
{
    private const int CurrentVersion = 1;

    public int Version { get; set; }

    public string? Entity { get; set; }

    public string Model { get; set; } = ModelAttribute.Default;

    public string Name { get; set; } = "";

    public string? Schema { get; set; }

    public string? RenamedFrom { get; set; }

    public bool Unmanaged { get; set; }

    public List<ColumnDefinition> Columns { get; set; } = [];

    public List<string> Key { get; set; } = [];

    public List<IndexDefinition> Indexes { get; set; } = [];

    public List<CheckDefinition> Checks { get; set; } = [];

    public List<ForeignKeyDefinition> ForeignKeys { get; set; } = [];

    public List<ForeignKeyDefinition> ReferencedBy { get; set; } = [];

    [JsonIgnore]
    public TableName Table => new(Name, Schema);

    public static EntityDefinition Parse(string json)
    {
        try
        {
            var definition = JsonSerializer.Deserialize(json, DefinitionJson.Default.EntityDefinition)
                ?? throw new JsonException("It is null.");
            return definition.Version == CurrentVersion ? definition : throw new KeelsonException(
                ErrorCode.Schema,
                $"The definition of {definition.Table} has format version {definition.Version}, and this Keelson reads {CurrentVersion}. "
                + "Use one version of Keelson's packages and tool.");
        }
        catch (JsonException e)
        {
            throw new KeelsonException(ErrorCode.Schema, $"Cannot read a table's definition: {e.Message} Build the project again.", e);
        }
    }
}

/// <summary>A column. Its maps are by engine name, with <c>*</c> for all.</summary>
internal sealed record ColumnDefinition(string Name, StoreType Type)
{
    public bool Nullable { get; set; }

    public bool Identity { get; set; }

    public int? MaxLength { get; set; }

    public int? Precision { get; set; }

    public int? Scale { get; set; }

    public string? RenamedFrom { get; set; }

    public Dictionary<string, string> SqlType { get; set; } = [];

    public Dictionary<string, string> Collation { get; set; } = [];

    public Dictionary<string, string> Computed { get; set; } = [];

    public Dictionary<string, string> DefaultSql { get; set; } = [];

    public Dictionary<string, string> Default { get; set; } = [];
}

internal sealed record IndexDefinition(
    List<IndexColumn> Columns, string? Name = null, bool Unique = false, string? Where = null, string? Search = null);

internal sealed record CheckDefinition(string Sql, string? Name = null, string? Engine = null);

internal sealed record ForeignKeyDefinition(
    List<string> Columns, string Table, List<string> References, string? Schema = null, DeleteRule OnDelete = default, string? Name = null)
{
    [JsonIgnore]
    public TableName Other => new(Table, Schema);
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(EntityDefinition))]
internal sealed partial class DefinitionJson : JsonSerializerContext;
