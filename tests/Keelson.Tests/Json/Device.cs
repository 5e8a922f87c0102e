using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Keelson.Tests.Json;

[Entity("devices"), Model("json")]
public partial class Device
{
    public long Id { get; set; }

    [Json<DeviceJson>, Default("{}")]
    public Config Config { get; set; } = new();

    [Json<DeviceJson>]
    public Config? Spare { get; set; }

    public Spot? Spot { get; set; }

    [Json<DeviceJson>]
    public Gauge? Gauge { get; set; }

    public JsonNode? Notes { get; set; }

    public JsonElement? Element { get; set; }

    public JsonDocument? Document { get; set; }

    public int Rack { get; set; }
}

public sealed class Config
{
    public string? HostName { get; set; }

    [JsonPropertyName("it's \"odd\".[0]\\ é")]
    public string? Odd { get; set; }

    public int Port { get; set; }

    public int? Retries { get; set; }

    public bool Enabled { get; set; }

    public decimal Cost { get; set; }

    public double Load { get; set; }

    public float Ratio { get; set; }

    public Guid Serial { get; set; }

    public DateTime Seen { get; set; }

    public DateTimeOffset Bought { get; set; }

    public DateOnly Day { get; set; }

    public TimeOnly Wakes { get; set; }

    public TimeSpan Uptime { get; set; }

    public byte[]? Secret { get; set; }

    public Grade Grade { get; set; }

    [JsonConverter(typeof(JsonStringEnumConverter<Grade>))]
    public Grade? Named { get; set; }

    public Uri? Home { get; set; }

    public Config? Fallback { get; set; }

    public Sensor? Sensor { get; set; }

    public List<string> Tags { get; set; } = [];

    public Spot[] Route { get; set; } = [];

    public Dictionary<string, int> Limits { get; set; } = [];

    public Dictionary<int, string> Slots { get; set; } = [];
}

[JsonDerivedType(typeof(Gauge), "gauge")]
public record Sensor(int Id);

public record Gauge(int Id, int Min, int Max, int Count, int Length, int Value, int Sum) : Sensor(Id);

public enum Grade
{
    Low,

    [JsonStringEnumMemberName("mid-range")]
    Middle,
    High,
}

[Json<DeviceJson>]
public readonly record struct Spot(int X, int Y);

[Projection]
public partial record Placed(string? Host, Spot? Spot);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Config))]
[JsonSerializable(typeof(Gauge))]
internal sealed partial class DeviceJson : JsonSerializerContext;

internal static class DeviceSteps
{
    public static async Task<Database> WithAsync(this TestEngine engine, params IEnumerable<Device> devices)
    {
        var db = await engine.SyncedAsync("json");
        await db.Devices.InsertManyAsync(devices);
        return db;
    }

    public static Task<Database> WithNotesAsync(this TestEngine engine, params string?[] notes) =>
        engine.WithAsync(notes.Select(json => new Device { Notes = json is null ? null : JsonNode.Parse(json) }));

    /// <summary>Asserts which rows a condition finds, and that its negation finds the rest.</summary>
    public static async Task FindsAsync(this Database db, Func<DeviceColumns, Expr<bool>> condition, params long[] ids)
    {
        var rows = db.Devices.OrderBy(d => d.Id);
        Assert.Equal(ids, await rows.Where(condition).Select(d => d.Id).ToListAsync());
        Assert.Equal(
            (await rows.Select(d => d.Id).ToListAsync()).Except(ids), await rows.Where(d => !condition(d)).Select(d => d.Id).ToListAsync());
    }
}
