namespace Keelson.Tests.Writing;

/// <summary>What PostgreSQL is sent.</summary>
public class RoundTripTests
{
    [Fact]
    public async Task Writes_of_ten_thousand_entities_take_one_round_trip_each()
    {
        var db = await TestEngine.Postgres.WithAsync();
        var crates = Crates(10_000);
        using var sent = new SentSql();

        await db.Crates.InsertManyAsync(crates);
        await db.Crates.UpsertManyAsync(Crates(10_000), on: c => c.Code);
        await db.Crates.UpdateManyAsync(crates);
        await db.Crates.DeleteManyAsync(crates);

        Assert.Equal(["INSERT", "INSERT", "UPDATE", "DELETE"], sent.Trips.Select(sql => sql[..6]));
    }

    [Fact]
    public async Task The_SQL_does_not_depend_on_the_length_of_a_list()
    {
        var db = await TestEngine.Postgres.WithAsync();
        using var sent = new SentSql();

        foreach (var count in new[] { 2, 3, 77, 1000 })
        {
            var crates = Crates(count);
            await db.Crates.UpsertManyAsync(crates, on: c => c.Code);
            await db.Crates.UpdateManyAsync(crates);
            await db.Crates.DeleteManyAsync(crates);
        }

        Assert.Equal(3, sent.Trips.Distinct().Count());
    }

    [Fact]
    public async Task A_bulk_load_uses_binary_COPY_also_for_jsonb()
    {
        var db = await TestEngine.Postgres.SyncedAsync("types");
        using var sent = new SentSql();

        await db.Samples.BulkLoadAsync(Enumerable.Repeat(new Sample { Document = "[]" }, 100));

        Assert.EndsWith("FROM STDIN (FORMAT BINARY)", sent.Latest);
    }

    [Fact]
    public async Task A_batch_of_queries_is_one_round_trip()
    {
        var db = await TestEngine.Postgres.WithAsync();
        using var sent = new SentSql();

        await db.BatchAsync(db.Crates.DeferList(), db.Crates.DeferCount(), db.Crates.DeferFirstOrDefault());

        Assert.Single(sent.Trips);
    }

    private static List<Crate> Crates(int count) => [.. Enumerable.Range(0, count).Select(i => Crate.Of("a") with { Code = $"c{i}" })];
}
