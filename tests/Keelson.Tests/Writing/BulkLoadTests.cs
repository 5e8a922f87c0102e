namespace Keelson.Tests.Writing;

public class BulkLoadTests
{
    [Theory, EveryEngine]
    public async Task A_load_stores_every_row_in_order_and_leaves_the_entities_alone(TestEngine engine)
    {
        var db = await engine.WithAsync();
        var crates = Enumerable.Range(1, 25_000).Select(i => Crate.Of($"c{i}", i % 2 == 0 ? null : i, fee: i / 4m)).ToList();
        List<long> reports = [];

        Assert.Equal(25_000, await db.Crates.BulkLoadAsync(crates.ToAsyncEnumerable(), new Reporter(reports.Add)));

        Assert.Equal([10_000, 20_000, 25_000], reports);
        Assert.DoesNotContain(crates, crate => crate.Id != 0);
        Assert.Equal(crates.Select((c, i) => c with { Id = i + 1 }), await db.Crates.OrderBy(c => c.Id).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Every_type_is_loaded_and_upserted_as_an_insert_stores_it(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        var moment = new DateTime(2031, 3, 4, 8, 15, 1, 2, 3, DateTimeKind.Utc);
        var sample = new Sample
        {
            Tiny = -3,
            Octet = 200,
            Small = -4,
            Port = 60_000,
            Whole = 5,
            Count = uint.MaxValue,
            Big = long.MinValue,
            Huge = ulong.MaxValue,
            Flag = true,
            Ratio = 0.1f,
            Measure = 0.2,
            Amount = 98765432109876543.21m,
            Price = 1.25m,
            Text = "é\t\\\n",
            Token = Guid.NewGuid(),
            Moment = moment,
            Instant = moment,
            Wall = moment,
            Day = new(2031, 3, 4),
            Clock = new(8, 15),
            Span = TimeSpan.FromHours(-50),
            MaybeNamed = Grade.Best,
            Milliseconds = moment,
            Colour = new(1, 2, 3),
            Document = "[1, 2]",
        };
        await db.Samples.InsertAsync(sample with { });

        await db.Samples.BulkLoadAsync(Enumerable.Repeat(sample, 50));
        await db.Samples.UpsertManyAsync([sample with { Id = 2 }, sample with { Id = 99 }]);

        Assert.Single((await db.Samples.ToListAsync()).Select(row => row with { Id = 0 }).Distinct());
    }

    [Theory, EveryEngine]
    public async Task Columns_whose_SQL_type_has_another_binary_form_are_converted(TestEngine engine)
    {
        var db = await engine.SyncedAsync("stock");
        var hosts = Enumerable.Range(10, 80).Select(i => new Machine { Id = i, Address = $"08:00:2b:01:02:{i}", Slots = i }).ToList();

        await db.Hosts.BulkLoadAsync(hosts);

        Assert.Equal(hosts, await db.Hosts.OrderBy(h => h.Id).ToListAsync());
        Assert.Equal(90, (await db.Hosts.InsertAsync(new() { Address = "08:00:2b:01:02:03" })).Id);
    }

    [Theory, EveryEngine]
    public async Task Guid_keys_are_generated_and_omitted_columns_take_their_defaults(TestEngine engine)
    {
        var (keys, rules) = (await engine.SyncedAsync("keys"), await engine.SyncedAsync("rules"));

        await keys.Tickets.BulkLoadAsync(Enumerable.Repeat(new Ticket(), 100));
        await keys.Markers.BulkLoadAsync(Enumerable.Repeat(new Marker(), 100));
        await rules.Yards.BulkLoadAsync(
            Enumerable.Range(0, 100).Select(i => new Yard { Name = $"y{i}", State = i is 40 or > 60 ? "shut" : null }));

        Assert.Equal((100, 100), ((await keys.Tickets.ToListAsync()).Count(t => t.Id.Version == 7), await keys.Markers.CountAsync()));
        Assert.Equal(60, await rules.Yards.CountAsync(y => y.State == "open" && y.Gates == 7));
    }

    [Theory, EveryEngine]
    public async Task A_load_that_fails_late_stores_nothing(TestEngine engine)
    {
        var db = await engine.WithAsync();
        using var cancel = new CancellationTokenSource();
        IEnumerable<Crate> EndingIn(Func<int, Crate> last) => Enumerable.Range(0, 10_100).Select(i => i < 10_050 ? Crate.Of("a") : last(i));

        await FailsAsync(ErrorCode.UniqueViolation, () => db.Crates.BulkLoadAsync(EndingIn(_ => Crate.Of("b") with { Code = "Q" })));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Crates.BulkLoadAsync(EndingIn(_ => Crate.Of(new('x', 41)))), "Label");
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Crates.BulkLoadAsync(EndingIn(_ => Crate.Of("\ud800"))), "surrogate");
        await Assert.ThrowsAsync<IOException>(() => db.Crates.BulkLoadAsync(EndingIn(_ => throw new IOException())));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            db.Crates.BulkLoadAsync(EndingIn(_ => Crate.Of("b")), new Reporter(_ => cancel.Cancel()), cancel.Token));

        Assert.Equal(0, await db.Crates.CountAsync());
    }

    [Theory, EveryEngine]
    public async Task A_transaction_goes_on_after_a_load_in_it_fails(TestEngine engine)
    {
        var db = await engine.WithAsync();

        await db.TransactAsync(async tx =>
        {
            await tx.Crates.BulkLoadAsync(Enumerable.Repeat(Crate.Of("a"), 50));
            await Assert.ThrowsAsync<UniqueViolationException>(() =>
                tx.Crates.BulkLoadAsync(Enumerable.Repeat(Crate.Of("b") with { Code = "Q" }, 50)));
        });

        Assert.Equal(Enumerable.Repeat("a", 50), await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task Large_rows_are_loaded_a_few_at_a_time(TestEngine engine)
    {
        var db = await engine.WithAsync();
        List<long> reports = [];

        await db.Crates.BulkLoadAsync(Enumerable.Repeat(Crate.Of("a", owner: new('x', 6 << 20)), 4), new Reporter(reports.Add));

        Assert.Equal([3, 4], reports);
    }

    [Fact]
    public async Task A_stream_from_the_same_database_in_memory_can_be_loaded()
    {
        await using var db = Database.Open("sqlite::memory:");
        await db.SyncSchemaAsync();
        await db.Crates.BulkLoadAsync(Enumerable.Repeat(Crate.Of("a"), 12_000));

        await db.Crates.BulkLoadAsync(db.Crates.AsAsyncEnumerable().Select(crate => crate with { Id = 0 }));

        Assert.Equal(24_000, await db.Crates.CountAsync());
    }

    private sealed class Reporter(Action<long> report) : IProgress<long>
    {
        public void Report(long value) => report(value);
    }
}
