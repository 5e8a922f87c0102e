namespace Keelson.Tests.Writing;

public class RaceTests
{
    private const int Racers = 10;

    [Theory, EveryEngine]
    public async Task Upserts_of_one_new_code_all_succeed_and_leave_one_row(TestEngine engine)
    {
        var (db, crates) = await RaceAsync(engine, ModelAttribute.Default, (own, i) => own.Crates.UpsertAsync(Coded(i), on: c => c.Code));

        var row = await db.Crates.SingleAsync();
        Assert.All(crates, crate => Assert.Equal(row.Id, crate.Id));
    }

    [Theory, EveryEngine]
    public async Task Upserts_of_one_tally_lose_no_count(TestEngine engine)
    {
        var (db, tallies) = await RaceAsync(engine, "stock", (own, _) =>
            own.Tallies.UpsertAsync(new("a", 1), on: t => t.Name, (old, _) => [old.Hits.Set(old.Hits + 1)]));

        Assert.Equal(new("a", Racers), await db.Tallies.SingleAsync());
        Assert.Equal(Enumerable.Range(1, Racers), tallies.Select(t => t.Hits).Order());
    }

    [Theory, EveryEngine]
    public async Task Exactly_one_insert_if_absent_inserts(TestEngine engine)
    {
        var (db, inserted) = await RaceAsync(
            engine, ModelAttribute.Default, (own, i) => own.Crates.InsertIfAbsentAsync(Coded(i), on: c => c.Code));

        Assert.Single(inserted, true);
        Assert.Equal(Array.IndexOf(inserted, true), (await db.Crates.SingleAsync()).Weight);
    }

    [Theory, EveryEngine]
    public async Task Every_get_or_create_gets_the_same_row(TestEngine engine)
    {
        var (db, crates) = await RaceAsync(
            engine, ModelAttribute.Default, (own, i) => own.Crates.GetOrCreateAsync(Coded(i), on: c => c.Code));

        Assert.Equal(Enumerable.Repeat(await db.Crates.SingleAsync(), Racers), crates);
    }

    private static Crate Coded(int racer) => Crate.Of("crate", weight: racer) with { Code = "Q" };

    /// <summary>Starts some work at once on databases of their own, each of which has a connection open.</summary>
    private static async Task<(Database Db, T[] Results)> RaceAsync<T>(TestEngine engine, string model, Func<Database, int, Task<T>> work)
    {
        var options = new DatabaseOptions { Url = await engine.CreateAsync(), Models = [model] };
        var all = Enumerable.Range(0, Racers).Select(_ => TestScope.Own(Database.Open(options))).ToList();
        await all[0].SyncSchemaAsync();
        foreach (var db in all)
        {
            await db.ScalarAsync<int>($"select 1");
        }

        return (all[0], await Task.WhenAll(all.Select((db, i) => Task.Run(() => work(db, i)))));
    }
}
