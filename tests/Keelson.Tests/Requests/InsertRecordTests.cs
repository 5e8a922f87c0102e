namespace Keelson.Tests.Requests;

public class InsertRecordTests
{
    [Theory, EveryEngine]
    public async Task What_is_not_given_takes_the_default_and_false_and_zero_are_values(TestEngine engine)
    {
        var db = await engine.SyncedAsync();

        var plain = await db.Crates.InsertAsync(new NewCrate("a"));
        var full = await db.Crates.InsertAsync(new NewCrate("b", 2.5m) { Weight = 0, Sealed = false, Place = 4 });

        Assert.Equal(Crate.Of("a", weight: 6) with { Id = 1, Sealed = true }, plain);
        Assert.Equal(Crate.Of("b", bay: 4, fee: 2.5m) with { Id = 2 }, full);
        Assert.Equal([plain, full], await db.Crates.OrderBy(c => c.Id).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_key_is_generated_unless_it_is_given(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        var id = Guid.NewGuid();

        Assert.Equal(7, (await db.Tickets.InsertAsync(new NewTicket())).Id.Version);
        Assert.Equal(id, (await db.Tickets.InsertAsync(new NewTicket(id))).Id);
        Assert.Equal(1, (await db.Markers.InsertAsync(new NewMarker())).Id);
    }

    [Theory, EveryEngine]
    public async Task Null_for_a_required_column_is_refused(TestEngine engine)
    {
        var db = await engine.SyncedAsync();

        await FailsAsync(ErrorCode.InvalidRequest, () => db.Crates.InsertAsync(new NewCrate(null!)), "label cannot be null");
        Assert.False(await db.Crates.AnyAsync());
    }
}
