using static Keelson.ValueRange;

namespace Keelson.Tests.Ranges;

public class RangeTests
{
    private static readonly DateTime Noon = new(2030, 1, 31, 12, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void Ranges_that_hold_the_same_values_are_equal()
    {
        Assert.Equal(ClosedOpen(1, 6), Closed(1, 5));
        Assert.Equal(ClosedOpen(2L, 5L), Open(1L, 5L));
        Assert.Equal(Empty<int>(), Open(1, 2));
        Assert.Equal(Empty<decimal>(), ClosedOpen(1m, 1m));
        Assert.Equal(Unbounded<int>(), new(null, null, includesLower: true, includesUpper: true));
        Assert.Equal("(1,2.5) [1,1] (,3) empty", $"{Open(1m, 2.5m)} {Closed(1m, 1m)} {Below(3)} {Empty<int>()}");
    }

    [Fact]
    public void A_range_contains_what_lies_between_its_bounds()
    {
        decimal[] values = [0, 1, 1.5m, 2];

        Assert.Equal([1.5m], values.Where(Open(1m, 2m).Contains));
        Assert.Equal([1, 1.5m, 2], values.Where(Closed(1m, 2m).Contains));
        Assert.Equal([0], values.Where(Below(1m).Contains));
        Assert.DoesNotContain(values, Empty<decimal>().Contains);
        Assert.Throws<ArgumentException>(() => Closed(2, 1));
        Assert.Throws<OverflowException>(() => Closed(1, int.MaxValue));
    }

    [Theory, EveryEngine]
    public async Task Ranges_come_back_as_they_were_written_and_sync_settles(TestEngine engine)
    {
        Booking full = new()
        {
            Seats = Closed(1, 5),
            Held = Unbounded<int>(),
            Serials = AtLeast(long.MaxValue),
            Prices = Open(0.1m, 98765432109876543.21m),
            Days = Closed(new DateOnly(2030, 1, 1), new DateOnly(2030, 1, 31)),
            Times = Closed(Noon, Noon),
            Instants = Below(new DateTimeOffset(Noon).ToOffset(new(9, 0, 0))),
            Local = AtLeast(DateTime.SpecifyKind(Noon, DateTimeKind.Unspecified)),
        };
        Booking[] bookings = [full, new()];
        var db = await WithAsync(engine, bookings);

        Assert.Equal(bookings, await db.Bookings.OrderBy(b => b.Id).ToListAsync());
        Assert.Equal(full.Seats, await db.ScalarAsync<ValueRange<int>>($"select seats from bookings where prices = {full.Prices}"));
        await FindsAsync(db, b => b.Times.Contains(Noon) && b.Local.Contains(Noon) && b.Days.Contains(new DateOnly(2030, 1, 31)), 1);
        Assert.Empty((await db.SyncSchemaAsync()).Applied);
        await db.VerifySchemaAsync();
    }

    [Theory, EveryEngine]
    public async Task Operators_test_ranges_and_are_false_for_null(TestEngine engine)
    {
        var db = await WithAsync(
            engine, new() { Seats = ClosedOpen(1, 5), Held = ClosedOpen(2, 3), Seat = 4 }, new() { Seats = AtLeast(5), Seat = 4 }, new());

        await FindsAsync(db, b => b.Seats.Contains(5), 2);
        await FindsAsync(db, b => b.Seats.Contains(b.Seat), 1);
        await FindsAsync(db, b => b.Seats.Contains(b.Held), 1);
        await FindsAsync(db, b => b.Held.Value.Contains(2), 1);
        await FindsAsync(db, b => b.Seats.IsContainedBy(Below(9)), 1, 3);
        await FindsAsync(db, b => b.Seats.Overlaps(Closed(4, 5)), 1, 2);
        await FindsAsync(db, b => b.Seats.IsBefore(AtLeast(5)), 1);
        await FindsAsync(db, b => b.Seats.IsAfter(Below(5)), 2);
        await FindsAsync(db, b => b.Seats.EndsNoLaterThan(Below(5)), 1);
        await FindsAsync(db, b => b.Seats.StartsNoEarlierThan(AtLeast(2)), 2);
        await FindsAsync(db, b => b.Seats.IsAdjacentTo(Below(1)), 1);
        await FindsAsync(db, b => b.Seats.IsEmpty, 3);
        await FindsAsync(db, b => b.Seats.Upper == null && b.Seats.Lower == 5, 2);
        await FindsAsync(db, b => b.Seats.In(Closed(1, 4), Empty<int>()), 1, 3);
    }

    [Theory, EveryEngine]
    public async Task Ranges_combine_unless_that_leaves_a_gap(TestEngine engine)
    {
        var db = await WithAsync(engine, new Booking { Seats = Closed(1, 5) });
        var other = Closed(4, 9);

        Assert.Equal(
            (Closed(4, 5), Closed(1, 9), Closed(1, 3)),
            await db.Bookings.Select(b => (b.Seats.Intersect(other), b.Seats.Union(other), b.Seats.Except(other))).SingleAsync());
        await Assert.ThrowsAsync<KeelsonException>(
            () => db.Bookings.Where(b => b.Id == 1).UpdateAsync(b => [b.Seats.Set(b.Seats.Union(AtLeast(9)))]));
    }

    [Theory, EveryEngine]
    public async Task Loads_and_upserts_carry_ranges(TestEngine engine)
    {
        var db = await WithAsync(engine);
        await db.Bookings.BulkLoadAsync(Enumerable.Range(1, 50).Select(i => new Booking { Seats = Closed(i, i), Times = AtLeast(Noon) }));
        var bookings = await db.Bookings.ToListAsync();

        await db.Bookings.UpsertManyAsync(bookings.Select(booking => booking with { Held = booking.Seats }));

        Assert.Equal(50, await db.Bookings.Where(b => b.Seats.Overlaps(b.Held) && b.Times.Lower == Noon).CountAsync());
    }

    [Fact]
    public async Task SQLite_refuses_ranges_by_name()
    {
        await using var db = Database.Open("sqlite::memory:");

        Assert.False(db.Supports(Capability.Ranges));
        await FailsAsync(ErrorCode.NotSupported, () => db.Bookings.CreateTableAsync(), "SQLite", "Ranges", "seats");
        await FailsAsync(ErrorCode.NotSupported, () => db.Bookings.Where(b => b.Seats.Contains(1)).ToListAsync(), "SQLite", "Ranges");
        await FailsAsync(ErrorCode.NotSupported, () => db.ExecuteAsync($"select {Closed(1, 2)}"), "SQLite", "Ranges");
    }

    private static async Task<Database> WithAsync(TestEngine engine, params Booking[] bookings)
    {
        var db = await engine.OpenAsync("ranges");
        Assert.SkipUnless(db.Supports(Capability.Ranges), "The engine has no ranges.");
        await db.SyncSchemaAsync();
        await db.Bookings.InsertManyAsync(bookings);
        return db;
    }

    private static async Task FindsAsync(Database db, Func<BookingColumns, Expr<bool>> condition, params long[] ids)
    {
        var rows = db.Bookings.OrderBy(b => b.Id);
        Assert.Equal(ids, await rows.Where(condition).Select(b => b.Id).ToListAsync());
        Assert.Equal(await rows.CountAsync() - ids.Length, await rows.Where(b => !condition(b)).CountAsync());
    }
}
