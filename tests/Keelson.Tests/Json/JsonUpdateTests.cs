using System.Text.Json.Nodes;

namespace Keelson.Tests.Json;

public class JsonUpdateTests
{
    [Theory, EveryEngine]
    public async Task Several_places_change_in_one_update_and_the_rest_stays(TestEngine engine)
    {
        var bought = new DateTimeOffset(2030, 1, 31, 21, 0, 0, new(9, 0, 0)).AddTicks(1);
        Config before = new() { HostName = "a", Port = 1, Retries = 2, Cost = 98765432109876543.21m, Tags = ["x", "y", "x"] };
        before.Limits["k"] = 1;
        var db = await engine.WithAsync(new Device { Config = before });

        await db.Devices.Where(d => d.Id == 1).UpdateAsync(d =>
        [
            d.Config.Port.Set(d.Config.Port + 1),
            d.Rack.Set(d.Config.Port),
            d.Config.Odd.Set("\"odd\""),
            d.Config.Retries.Set(null),
            d.Config.Named.Set(Grade.Middle),
            d.Config.Bought.Set(bought),
            d.Config.Route.Set([new(1, 2)]),
            d.Config.Route.At(0).Y.Set(7),
            d.Config.Tags.Set(d.Config.Tags.Remove("x").Append("z")),
            d.Config.Limits.At("k").Unset(),
            d.Config.Limits.At("new").Set(5),
        ]);

        var device = await db.Devices.SingleAsync();
        var config = device.Config;
        Assert.Equal((1, "a", 2, "\"odd\"", null), (device.Rack, config.HostName, config.Port, config.Odd, config.Retries));
        Assert.Equal((98765432109876543.21m, Grade.Middle, new Spot(1, 7)), (config.Cost, config.Named, config.Route.Single()));
        Assert.True(bought.EqualsExact(config.Bought));
        Assert.Equal(["y", "z"], config.Tags);
        Assert.Equal(new() { ["new"] = 5 }, config.Limits);
    }

    [Theory, EveryEngine]
    public async Task Computed_values_are_written_as_the_serializer_reads_them(TestEngine engine)
    {
        Config spare = new()
        {
            HostName = "\"",
            Cost = 0.1m,
            Load = 0.1 + 0.2,
            Serial = Guid.NewGuid(),
            Seen = new(2030, 1, 31, 12, 0, 0, 5, DateTimeKind.Utc),
            Named = Grade.Middle,
        };
        var db = await engine.WithAsync(new Device { Spare = spare });

        await db.Devices.Where(d => d.Id == 1).UpdateAsync(d =>
        [
            d.Config.HostName.Set(d.Spare.HostName + "!"),
            d.Config.Enabled.Set(!d.Config.Enabled),
            d.Config.Cost.Set(d.Spare.Cost + 0.2m),
            d.Config.Load.Set(d.Spare.Load),
            d.Config.Serial.Set(d.Spare.Serial),
            d.Config.Seen.Set(d.Spare.Seen),
            d.Config.Bought.Set(d.Spare.Bought),
            d.Config.Day.Set(d.Spare.Day),
            d.Config.Named.Set(d.Spare.Named),
            d.Config.Fallback.Set(d.Spare),
        ]);

        var config = (await db.Devices.SingleAsync()).Config;
        Assert.Equal(("\"!", true, 0.3m), (config.HostName, config.Enabled, config.Cost));
        Assert.Equal((spare.Load, spare.Serial), (config.Load, config.Serial));
        Assert.Equal((spare.Seen, spare.Day, spare.Named, "\""), (config.Seen, config.Day, config.Named, config.Fallback?.HostName));
    }

    [Theory, EveryEngine]
    public async Task Missing_objects_are_made_and_missing_items_are_not(TestEngine engine)
    {
        var db = await engine.WithNotesAsync(null, """{"a":null,"list":[]}""", """{"list":[{"k":0}]}""");

        await db.Devices.Where(d => d.Id > 0).UpdateAsync(d => [d.Notes.At("a", "b").Set(1), d.Notes.At("list", 0, "k").Set("v")]);

        await db.FindsAsync(d => d.Notes == JsonNode.Parse("""{"a":{"b":1}}"""), 1);
        await db.FindsAsync(d => d.Notes == JsonNode.Parse("""{"a":{"b":1},"list":[]}"""), 2);
        await db.FindsAsync(d => d.Notes == JsonNode.Parse("""{"a":{"b":1},"list":[{"k":"v"}]}"""), 3);
    }

    [Theory, EveryEngine]
    public async Task A_computed_null_leaves_a_member_that_cannot_hold_null_as_it_is(TestEngine engine)
    {
        var db = await engine.WithAsync(new Device { Config = new() { Port = 1, Retries = 1 } });

        await db.Devices.Where(d => d.Id == 1).UpdateAsync(d => [d.Config.Port.Set(d.Spare.Port), d.Config.Retries.Set(d.Spare.Retries)]);

        Assert.Equal((1, null), await db.Devices.Select(d => (d.Config.Port, d.Config.Retries)).SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task An_update_that_would_lose_a_value_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync(new Device { Notes = new JsonObject { ["a"] = 5 }, Config = new() { Port = int.MaxValue } });
        var row = db.Devices.Where(d => d.Id == 1);

        await Assert.ThrowsAsync<KeelsonException>(() => row.UpdateAsync(d => [d.Notes.At("a", "b").Set(1)]));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => row.UpdateAsync(d => [d.Config.Port.Set(d.Config.Port + 1)]));
        await Assert.ThrowsAsync<ArgumentException>(() => row.UpdateAsync(d => [d.Config.Port.Set(1), d.Config.Set(new Config())]));
        await Assert.ThrowsAsync<ArgumentException>(() => row.UpdateAsync(d => [d.Notes.Unset()]));
        await db.FindsAsync(d => d.Notes.At("a") == 5, 1);
    }
}
