using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keelson.Commands;

/// <summary>The status as other programs read it. It is spelt out here, so that it does not change with the library's types.</summary>
internal static class StatusJson
{
    private const int Format = 1;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static string Write(IEnumerable<MigrationInfo> migrations, IEnumerable<string> warnings) => new JsonObject
    {
        ["format"] = Format,
        ["migrations"] = new JsonArray([.. migrations.Select(Describe)]),
        ["warnings"] = new JsonArray([.. warnings.Select(warning => JsonValue.Create(warning))]),
    }.ToJsonString(Indented);

    private static JsonObject Describe(MigrationInfo migration) => new()
    {
        ["model"] = migration.Model,
        ["version"] = migration.Version,
        ["name"] = migration.Name,
        ["state"] = $"{migration.State}".ToLowerInvariant(),
        ["reversible"] = migration.IsReversible,
        ["source"] = migration.Source,
        ["appliedAt"] = migration.AppliedAt,
        ["durationMs"] = (long?)migration.Duration?.TotalMilliseconds,
        ["origin"] = migration.Origin,
        ["statementsDone"] = migration.StatementsDone,
    };
}
