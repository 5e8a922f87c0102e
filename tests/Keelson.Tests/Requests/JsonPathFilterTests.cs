using System.Text.Json.Nodes;
using Keelson.Tests.Json;

namespace Keelson.Tests.Requests;

public partial class JsonPathFilterTests
{
    [Theory, EveryEngine]
    public async Task A_path_of_members_is_tested_as_a_column_is(TestEngine engine)
    {
        var db = await DevicesAsync(engine);

        Assert.Equal([1], await FindAsync(db, new() { Host = "ALP" }));
        Assert.Equal([2], await FindAsync(db, new() { PortAbove = 80 }));
        Assert.Equal([1, 2], await FindAsync(db, new() { Ports = [80, 443] }));
        Assert.Equal([1], await FindAsync(db, new() { AtLeast = Json.Grade.Middle }));
        Assert.Equal([2], await FindAsync(db, new() { FallbackPort = 22 }));
        Assert.Equal([1, 3], await FindAsync(db, new() { NoFallback = true }));
        Assert.Equal([2], await FindAsync(db, new() { X = 5 }));
    }

    [Theory, EveryEngine]
    public async Task A_path_of_keys_is_read_as_the_type_of_the_member(TestEngine engine)
    {
        var db = await DevicesAsync(engine);

        Assert.Equal([1], await FindAsync(db, new() { Cpu = 4 }));
        Assert.Equal([1], await FindAsync(db, new() { Floors = [3, 4] }));
        Assert.Equal([2], await FindAsync(db, new() { FloorName = "3" }));
        Assert.Equal([3], await FindAsync(db, new() { NoFloor = true }));
    }

    [Theory, EveryEngine]
    public async Task An_array_contains_a_value_or_one_of_a_list(TestEngine engine)
    {
        var db = await DevicesAsync(engine);

        Assert.Equal([1], await FindAsync(db, new() { Tag = "edge" }));
        Assert.Equal([1, 2], await FindAsync(db, new() { Tags = ["edge", "core"] }));
        Assert.Empty(await FindAsync(db, new() { Tags = [] }));
    }

    [Theory, EveryEngine]
    public async Task A_request_cannot_name_a_JSON_column_but_to_test_a_listed_one_for_null(TestEngine engine)
    {
        var db = await DevicesAsync(engine);

        Assert.Equal("Cannot sort by 'config'. Use one of: id, rack.", Yard.Refusal(() => db.Devices.SortBy("config")));
        Assert.EndsWith("Use one of: null.", Yard.Refusal(() => db.Devices.FilterBy("notes", "eq", "{}", d => [d.Notes])));
        Assert.Equal(1, await db.Devices.FilterBy("notes", "null", "true", d => [d.Notes]).CountAsync());
    }

    private static async Task<Database> DevicesAsync(TestEngine engine)
    {
        var db = await engine.SyncedAsync("json");
        await db.Devices.InsertManyAsync(
        [
            new()
            {
                Config = new() { HostName = "alpha", Port = 80, Named = Json.Grade.High, Tags = ["edge"], Limits = { ["cpu"] = 4 } },
                Notes = JsonNode.Parse("""{"site":{"the floor":3}}"""),
            },
            new()
            {
                Config = new() { Port = 443, Named = Json.Grade.Low, Fallback = new() { Port = 22 }, Tags = ["core"] },
                Notes = JsonNode.Parse("""{"site":{"the floor":"3"}}"""),
                Spot = new(5, 6),
            },
            new(),
        ]);
        return db;
    }

    private static Task<List<long>> FindAsync(Database db, DeviceFilter filter) =>
        db.Devices.Filter(filter).OrderBy(d => d.Id).Select(d => d.Id).ToListAsync();

    [Filter<Device>]
    private sealed partial record DeviceFilter(
        [Where("Config.HostName", FilterOperator.StartsWith, IgnoreCase = true)] string? Host = null,
        [Where("Config.Port", FilterOperator.Greater)] int? PortAbove = null,
        [Where("Config.Port")] int[]? Ports = null,
        [Where("Config.Named", FilterOperator.GreaterOrEqual)] Json.Grade? AtLeast = null,
        [Where("Config.Fallback.Port")] int? FallbackPort = null,
        [Where("Config.Fallback.Port", FilterOperator.IsNull)] bool? NoFallback = null,
        [Where("Spot.X")] int? X = null,
        [Where("Config.Limits.cpu")] int? Cpu = null,
        [Where("Notes.site.the floor")] int[]? Floors = null,
        [Where("Notes.site.the floor")] string? FloorName = null,
        [Where("Notes.site.the floor", FilterOperator.IsNull)] bool? NoFloor = null,
        [Where("Config.Tags", FilterOperator.Contains)] string? Tag = null,
        [Where("Config.Tags", FilterOperator.Contains)] List<string>? Tags = null);
}
