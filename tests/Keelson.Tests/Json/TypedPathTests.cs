namespace Keelson.Tests.Json;

public class TypedPathTests
{
    private static readonly DateTime Noon = new(2030, 1, 31, 12, 0, 0, DateTimeKind.Utc);

    [Theory, EveryEngine]
    public async Task Members_are_found_by_the_names_that_the_serializer_gives(TestEngine engine)
    {
        var db = await engine.WithAsync(
            new() { Config = new() { HostName = "a", Odd = "x", Fallback = new() { HostName = "é\"" } }, Spot = new(1, 2) },
            new() { Config = new() { HostName = "ab", Enabled = true, Home = new("https://example.com/"), Secret = [1, 2] } });

        await db.FindsAsync(d => d.Config.HostName == "a", 1);
        await db.FindsAsync(d => d.Config.HostName.EndsWith("b"), 2);
        await db.FindsAsync(d => d.Config.Odd == "x", 1);
        await db.FindsAsync(d => d.Config.Fallback.HostName == "é\"", 1);
        await db.FindsAsync(d => d.Config.Enabled, 2);
        await db.FindsAsync(d => d.Spot.Y == 2, 1);
        await db.FindsAsync(d => d.Config.Home == new Uri("https://example.com/"), 2);
        await db.FindsAsync(d => d.Config.Secret == new byte[] { 1, 2 }, 2);
        Assert.Equal(1, await db.Devices.Select(d => d.Config.Fallback).Take(5).Where(c => c.HostName != null).CountAsync());
    }

    [Theory, EveryEngine]
    public async Task Derived_types_are_read_back_and_members_may_be_named_like_functions(TestEngine engine)
    {
        Gauge gauge = new(1, 2, 3, 4, 5, 6, 7);
        var db = await engine.WithAsync(new Device { Config = new() { Sensor = gauge }, Gauge = gauge });

        Assert.Equal(gauge, (await db.Devices.SingleAsync()).Config.Sensor);
        Assert.Equal(
            (1, 2, 3, 4, 5, 6, 7),
            await db.Devices.Where(d => d.Config.Sensor.Id == 1).Select(d => d.Gauge)
                .Select(g => (g.Id, g.Min, g.Max, g.Count, g.Length, g.Value, g.Sum)).SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task A_missing_member_and_a_null_one_are_null(TestEngine engine)
    {
        var db = await engine.WithAsync(new() { Config = new() { Retries = 3 }, Spare = new() { Enabled = true } }, new());
        await db.ExecuteAsync($"insert into devices (rack) values (0)");

        await db.FindsAsync(d => d.Config.Retries == null, 2, 3);
        await db.FindsAsync(d => d.Config.Retries < 5, 1);
        await db.FindsAsync(d => d.Config.Fallback == null, 1, 2, 3);
        await db.FindsAsync(d => d.Spare.Enabled, 1);
        Assert.Equal(
            [(3, 0), (-1, 0), (-1, null)],
            await db.Devices.OrderBy(d => d.Id).Select(d => (d.Config.Retries.Coalesce(-1), d.Config.Port.AsNullable())).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Numbers_compare_and_sort_as_their_types(TestEngine engine)
    {
        await AscendsAsync(engine, d => d.Config.Port, (c, v) => c.Port = v, -10, -2, 9, 10);
        await AscendsAsync(engine, d => d.Config.Cost, (c, v) => c.Cost = v, -1m, 9.50m, 98765432109876543.21m, 98765432109876543.22m);
        await AscendsAsync(engine, d => d.Config.Load, (c, v) => c.Load = v, 1e-300, 0.3, 0.1 + 0.2, 1e300);
        await AscendsAsync(engine, d => d.Config.Ratio, (c, v) => c.Ratio = v, 0.1f, 2f, 10.7f);
        await AscendsAsync(engine, d => d.Config.Serial, (c, v) => c.Serial = v, Guid.Empty, new("0a000000-0000-0000-0000-00000000000b"));
    }

    [Theory, EveryEngine]
    public async Task Times_compare_and_sort_as_their_types(TestEngine engine)
    {
        var unspecified = DateTime.SpecifyKind(Noon.AddHours(1), DateTimeKind.Unspecified);
        await AscendsAsync(engine, d => d.Config.Seen, (c, v) => c.Seen = v, default, Noon, Noon.AddMilliseconds(500), unspecified);
        await AscendsAsync(
            engine, d => d.Config.Bought, (c, v) => c.Bought = v, new DateTimeOffset(Noon).ToOffset(new(9, 0, 0)), Noon.AddHours(1));
        await AscendsAsync(engine, d => d.Config.Day, (c, v) => c.Day = v, DateOnly.MinValue, new DateOnly(2030, 1, 31), DateOnly.MaxValue);
        await AscendsAsync(engine, d => d.Config.Wakes, (c, v) => c.Wakes = v, new TimeOnly(9, 0), new TimeOnly(9, 0, 0, 250));
        await AscendsAsync<TimeSpan>(
            engine, d => d.Config.Uptime, (c, v) => c.Uptime = v,
            -new TimeSpan(1, 2, 0, 0), new(-3, 0, 0), new(9, 0, 0), new(10, 1, 0, 0, 5));
    }

    [Theory, EveryEngine]
    public async Task A_time_with_seven_digits_equals_itself(TestEngine engine)
    {
        var seen = Noon.AddTicks(1234569);
        var db = await engine.WithAsync(new Device { Config = new() { Seen = seen } });

        await db.FindsAsync(d => d.Config.Seen == seen, 1);
    }

    [Theory, EveryEngine]
    public async Task Enums_go_by_their_numbers_whether_written_as_numbers_or_names(TestEngine engine)
    {
        await AscendsAsync(engine, d => d.Config.Grade, (c, v) => c.Grade = v, Grade.Low, Grade.Middle, Grade.High);
        await AscendsAsync<Grade?>(engine, d => d.Config.Named, (c, v) => c.Named = v, Grade.Low, Grade.Middle, Grade.High);
    }

    [Theory, EveryEngine]
    public async Task Lists_and_dictionaries_have_items_and_entries(TestEngine engine)
    {
        var db = await engine.WithAsync(
            new() { Config = new() { Tags = ["a", "b"], Route = [new(1, 2), new(3, 4)], Limits = { ["a.b"] = 10 } } },
            new() { Config = new() { Tags = ["b"], Slots = { [0] = "zero" } }, Spare = new() { Tags = ["b", "c"] } },
            new());

        await db.FindsAsync(d => d.Config.Tags.At(0) == "b", 2);
        await db.FindsAsync(d => d.Config.Tags.Contains("b"), 1, 2);
        await db.FindsAsync(d => d.Config.Tags.ContainsAll("b", "a"), 1);
        await db.FindsAsync(d => d.Config.Tags.IsContainedBy("b", "c"), 2, 3);
        await db.FindsAsync(d => d.Config.Tags.IsContainedBy(d.Spare.Tags), 2);
        await db.FindsAsync(d => d.Spare.Tags.Overlaps("c", "z"), 2);
        await db.FindsAsync(d => d.Config.Route.Length == 2 && d.Config.Route.At(1).X == 3, 1);
        await db.FindsAsync(d => d.Config.Route.Any(spot => spot.X > 2 && spot.Y == 4), 1);
        await db.FindsAsync(d => d.Config.Route.Contains(new Spot(1, 2)), 1);
        await db.FindsAsync(d => d.Config.Limits.At("a.b") > 9, 1);
        await db.FindsAsync(d => d.Config.Slots.ContainsKey(0) && d.Config.Slots.At(0) == "zero", 2);
    }

    private static async Task AscendsAsync<T>(
        TestEngine engine, Func<DeviceColumns, Expr<T>> path, Action<Config, T> set, params T[] values)
    {
        List<Device> devices = [.. values.Select(_ => new Device())];
        foreach (var (device, value) in devices.Zip(Enumerable.Reverse(values)))
        {
            set(device.Config, value);
        }

        var db = await engine.WithAsync(devices);
        Assert.Equal(values, await db.Devices.OrderBy(d => path(d)).Select(d => path(d)).ToListAsync());
        foreach (var (below, value) in values.Index())
        {
            Assert.Equal(below, await db.Devices.Where(d => path(d) < value).CountAsync());
            Assert.Equal(1, await db.Devices.Where(d => path(d) == value).CountAsync());
        }
    }
}
