using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keelson.Tests.Json;

public class JsonColumnTests
{
    [Theory, EveryEngine]
    public async Task Values_come_back_as_they_were_written(TestEngine engine)
    {
        using var document = JsonDocument.Parse("[1.50, \"é\"]");
        var db = await engine.WithAsync(new Device
        {
            Config = new() { HostName = "a", Cost = 12345678901234567.891m, Tags = ["x"], Named = Grade.Middle },
            Spot = new(1, 2),
            Notes = "text",
            Element = JsonElement.Parse("""{"a":null}"""),
            Document = document,
        });

        var read = await db.Devices.SingleAsync();

        Assert.Equal(("a", 12345678901234567.891m, Grade.Middle), (read.Config.HostName, read.Config.Cost, read.Config.Named));
        Assert.Equal((null, new Spot(1, 2), "text"), (read.Spare, read.Spot, (string?)read.Notes));
        Assert.Equal(JsonValueKind.Null, read.Element?.GetProperty("a").ValueKind);
        Assert.True(JsonElement.DeepEquals(document.RootElement, read.Document!.RootElement));

        read.Config.Tags.Add("y");
        await db.Devices.UpdateAsync(read);
        Assert.Equal(["x", "y"], await db.Devices.Select(d => d.Config.Tags).SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task Loads_upserts_and_writes_of_many_carry_JSON(TestEngine engine)
    {
        var db = await engine.SyncedAsync("json");
        await db.Devices.BulkLoadAsync(Enumerable.Range(1, 50).Select(i => new Device { Config = new() { Port = i }, Notes = i }));
        var devices = await db.Devices.ToListAsync();

        devices.ForEach(device => device.Config.Port++);
        await db.Devices.UpdateManyAsync(devices);
        await db.Devices.UpsertManyAsync(devices, on: d => d.Id, (old, proposed) =>
            [old.Config.Port.Set(old.Config.Port + proposed.Config.Port), old.Config.Enabled.Set(true)]);

        Assert.Equal(50, await db.Devices.Where(d => d.Config.Enabled && d.Config.Port == (d.Notes.As<int>() + 1) * 2).CountAsync());
    }

    [Theory, EveryEngine]
    public async Task Sync_makes_the_columns_and_then_has_nothing_to_do(TestEngine engine)
    {
        var db = await engine.SyncedAsync("json");
        await db.ExecuteAsync($"insert into devices (rack) values (1)");

        Assert.Empty((await db.SyncSchemaAsync()).Applied);
        await db.VerifySchemaAsync();
        Assert.Equal(0, (await db.Devices.SingleAsync()).Config.Port);
        Assert.Equal(
            engine.Pick("text", "jsonb"),
            await db.ScalarAsync<string>($"select cast({Sql.Raw(engine.Pick("typeof", "pg_typeof"))}(config) as text) from devices"));
    }

    [Theory, EveryEngine]
    public async Task Raw_SQL_and_projections_take_and_give_JSON(TestEngine engine)
    {
        var db = await engine.WithAsync(new Device { Config = new() { HostName = "a" } });

        await db.ExecuteAsync($"update devices set spot = {new Spot(3, 4)}");

        Assert.Equal(new(3, 4), await db.ScalarAsync<Spot>($"select spot from devices"));
        Assert.Equal(new("a", new(3, 4)), await db.Devices.Select(d => Placed.Of(d.Config.HostName, d.Spot)).SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task JSON_that_does_not_fit_names_its_column(TestEngine engine)
    {
        var db = await engine.WithAsync(new Device());
        await db.ExecuteAsync($"update devices set config = '[1]'");

        await FailsAsync(ErrorCode.UnreadableValue, () => db.Devices.ToListAsync(), "devices.config", "Device.Config");
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Devices.InsertAsync(new() { Config = new() { Load = double.NaN } }), "Config");
    }

    [Theory, EveryEngine]
    public async Task JSON_is_equal_however_it_is_spelled_and_has_no_order(TestEngine engine)
    {
        var db = await engine.WithNotesAsync("""{"a":1.0,"b":[2]}""", """{"a":1}""", null);

        await db.FindsAsync(d => d.Notes == JsonNode.Parse("""{"b":[2],"a":1}"""), 1);
        await db.FindsAsync(d => d.Notes.In(JsonNode.Parse("""{"a":1.00}"""), null), 2, 3);
        await FailsAsync(ErrorCode.NotSupported, () => db.Devices.OrderBy(d => d.Notes).ToListAsync(), "devices.notes");
        await FailsAsync(ErrorCode.NotSupported, () => db.Devices.Where(d => d.Notes.At("a") > 1).ToListAsync(), "As<T>()");
        await FailsAsync(ErrorCode.NotSupported, () => db.Devices.Where(d => d.Rack.AsJson() == 1).ToListAsync(), "devices.rack");
    }
}
