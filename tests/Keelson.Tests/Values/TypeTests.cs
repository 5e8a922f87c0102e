namespace Keelson.Tests.Values;

public class TypeTests
{
    private static readonly DateTime Moment = new DateTime(2031, 3, 4, 6, 30, 0, DateTimeKind.Utc).AddMicroseconds(123_456);

    private static Sample Least => new()
    {
        Tiny = sbyte.MinValue,
        Small = short.MinValue,
        Whole = int.MinValue,
        Big = long.MinValue,
        Ratio = float.MinValue,
        Measure = double.NegativeInfinity,
        Amount = decimal.MinValue,
        Price = -9999.99m,
        Letter = ' ',
        Moment = DateTime.SpecifyKind(DateTime.MinValue, DateTimeKind.Utc),
        Span = TimeSpan.FromDays(-400.5),
        Seconds = DateTime.UnixEpoch.AddSeconds(-1),
    };

    private static Sample Greatest => new()
    {
        Tiny = sbyte.MaxValue,
        Octet = byte.MaxValue,
        Small = short.MaxValue,
        Port = ushort.MaxValue,
        Whole = int.MaxValue,
        Count = uint.MaxValue,
        Big = long.MaxValue,
        Huge = ulong.MaxValue,
        Flag = true,
        Ratio = 0.1f,
        Measure = 0.1 + 0.2,
        Amount = 0.0000000000000000000000000001m,
        Price = 9999.99m,
        Text = "Ærø 🚢\r\n'\"" + new string('x', 1000),
        Letter = 'é',
        Token = Guid.Parse("fedcba98-7654-3210-fedc-ba9876543210"),
        Moment = Moment,
        Instant = Moment,
        Wall = DateTime.SpecifyKind(Moment, DateTimeKind.Unspecified),
        Day = DateOnly.MaxValue,
        Clock = new TimeOnly(23, 59, 59, 999, 999),
        Span = TimeSpan.FromDays(10_000) + TimeSpan.FromMicroseconds(1),
        Number = Grade.Best,
        Named = Grade.Best,
        MaybeNamed = Grade.Fair,
        Handling = Handling.Fragile | Handling.Cold,
        Seconds = DateTime.UnixEpoch.AddYears(100),
        Milliseconds = DateTimeOffset.UnixEpoch.AddMilliseconds(1500),
        Microseconds = Moment,
        Colour = new(1, 2, 255),
        Document = """{"a": 1}""",
    };

    [Theory, EveryEngine]
    public async Task Every_type_comes_back_as_it_was_stored(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        Sample[] samples = [Least, Greatest];

        await db.Samples.InsertManyAsync(samples);

        Assert.Equal(samples, await db.Samples.OrderBy(s => s.Id).ToListAsync());
        Assert.Equal(samples, await db.QueryAsync<Sample>($"select * from samples order by id"));
    }

    [Theory, EveryEngine]
    public async Task Every_type_filters_sorts_and_selects_by_its_value(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        var (least, greatest) = (await db.Samples.InsertAsync(Least), await db.Samples.InsertAsync(Greatest));

        await CheckAsync(s => s.Tiny, s => s.Tiny);
        await CheckAsync(s => s.Port, s => s.Port);
        await CheckAsync(s => s.Count, s => s.Count);
        await CheckAsync(s => s.Big, s => s.Big);
        await CheckAsync(s => s.Huge, s => s.Huge);
        await CheckAsync(s => s.Flag, s => s.Flag);
        await CheckAsync(s => s.Ratio, s => s.Ratio);
        await CheckAsync(s => s.Measure, s => s.Measure);
        await CheckAsync(s => s.Amount, s => s.Amount);
        await CheckAsync(s => s.Text, s => s.Text);
        await CheckAsync(s => s.Letter, s => s.Letter);
        await CheckAsync(s => s.Token, s => s.Token);
        await CheckAsync(s => s.Moment, s => s.Moment);
        await CheckAsync(s => s.Instant, s => s.Instant);
        await CheckAsync(s => s.Wall, s => s.Wall);
        await CheckAsync(s => s.Day, s => s.Day);
        await CheckAsync(s => s.Clock, s => s.Clock);
        await CheckAsync(s => s.Span, s => s.Span);
        await CheckAsync(s => s.Number, s => s.Number);
        await CheckAsync(s => s.Named, s => s.Named);
        await CheckAsync(s => s.Seconds, s => s.Seconds);

        async Task CheckAsync<T>(Func<SampleColumns, Expr<T>> column, Func<Sample, T> value)
        {
            Assert.Equal([value(greatest), value(least)], await db.Samples.OrderByDescending(column).Select(column).ToListAsync());
            Assert.Equal(greatest, await db.Samples.SingleAsync(s => column(s) == value(greatest)));
            Assert.Equal(greatest, await db.Samples.SingleAsync(s => column(s) > value(least)));
            Assert.Equal(greatest, await db.Samples.SingleAsync(s => column(s).In(value(greatest))));
            Assert.Equal(greatest, await db.Samples.SingleAsync(s => !column(s).In(value(least))));
            Assert.Equal((value(least), value(greatest)), (await db.Samples.MinAsync(column), await db.Samples.MaxAsync(column)));
        }
    }

    [Theory, EveryEngine]
    public async Task Converted_flagged_and_engine_typed_columns_filter(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        await db.Samples.InsertManyAsync([Least, Greatest]);

        Assert.Equal(2, (await db.Samples.SingleAsync(s => s.Colour == new Colour(1, 2, 255))).Id);
        Assert.Equal(2, (await db.Samples.SingleAsync(s => s.Handling.HasFlag(Handling.Cold))).Id);
        Assert.Equal(2, (await db.Samples.SingleAsync(s => s.MaybeNamed >= Grade.Poor)).Id);
        Assert.Equal(2, (await db.Samples.SingleAsync(s => s.Document.In(Greatest.Document, "[]"))).Id);
        Assert.Equal(ulong.MaxValue / 7, await db.Samples.MaxAsync(s => s.Huge / 7));
        Assert.Equal("Best", await db.ScalarAsync<string>($"select named from samples where id = 2"));
        Assert.Equal(1500, await db.ScalarAsync<long>($"select milliseconds from samples where id = 2"));
    }

    [Theory, EveryEngine]
    public async Task Empty_bytes_and_text_are_not_null(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        await db.Samples.InsertManyAsync([new() { Bytes = [] }, new() { Bytes = [0, 255] }, new()]);

        Assert.Equal([[], [0, 255], null], await db.Samples.OrderBy(s => s.Id).Select(s => s.Bytes).ToListAsync());
        Assert.Equal(2, await db.Samples.CountAsync(s => s.Bytes.In([], [0, 255])));
        Assert.Equal(3, await db.Samples.CountAsync(s => s.Text == ""));
    }

    [Theory, EveryEngine]
    public async Task Times_are_UTC_and_cut_to_microseconds(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        var east = new DateTimeOffset(Moment).ToOffset(TimeSpan.FromHours(9));
        await db.Samples.InsertAsync(
            new() { Moment = Moment.AddTicks(9).ToLocalTime(), Instant = east.AddTicks(9), Wall = Moment.ToLocalTime() });

        var read = await db.Samples.SingleAsync(
            s => s.Moment == DateTime.SpecifyKind(Moment.AddTicks(3), DateTimeKind.Unspecified) && s.Instant == east);

        Assert.Equal((Moment, DateTimeKind.Utc), (read.Moment, read.Moment.Kind));
        Assert.Equal((east, TimeSpan.Zero), (read.Instant, read.Instant.Offset));
        Assert.Equal((Moment.ToLocalTime(), DateTimeKind.Unspecified), (read.Wall, read.Wall.Kind));
    }

    [Theory, EveryEngine]
    public async Task Decimals_sort_as_numbers_and_keep_every_digit(TestEngine engine)
    {
        const decimal Long = 98765432109876543.21m;
        var db = await engine.WithAsync(new[] { 9.5m, 100m, Long + 0.01m, 20.25m, Long }.Select(fee => Crate.Of("x", fee: fee)));

        Assert.Equal([9.5m, 20.25m, 100m, Long, Long + 0.01m], await db.Crates.OrderBy(c => c.Fee).Select(c => c.Fee).ToListAsync());
        Assert.Equal(Long, (await db.Crates.SingleAsync(c => c.Fee == Long)).Fee);
    }

    [Theory, EveryEngine]
    public async Task Columns_that_are_stored_differently_cannot_be_compared(TestEngine engine)
    {
        var db = await engine.OpenAsync("types");

        await FailsAsync(
            ErrorCode.NotSupported, () => db.Samples.Where(s => s.Moment == s.Seconds).ToListAsync(), "samples.moment", "UnixSeconds");
    }
}
