namespace Keelson.Tests.Writing;

/// <summary>What PostgreSQL is sent.</summary>
public class RoundTripTests
{
    [Fact]
    public async Task Upserts_updates_and_deletes_of_ten_thousand_entities_take_one_round_trip_each()
    {
        var crates = Crates(10_000);
        var db = await TestEngine.Postgres.WithAsync(crates);
        using var sent = new SentSql();

        await db.Crates.UpsertManyAsync(Crates(10_000), on: c => c.Code);
        await db.Crates.UpdateManyAsync(crates);
        await db.Crates.DeleteManyAsync(crates);

        Assert.Equal(["INSERT", "UPDATE", "DELETE"], sent.Trips.Select(sql => sql[..6]));
    }

    [Theory]
    [InlineData(999, "INSERT")]
    [InlineData(1000, "COPY")]
    public async Task A_large_insert_goes_by_COPY(int count, string statement)
    {
        var db = await TestEngine.Postgres.WithAsync();
        using var sent = new SentSql();

        await db.Crates.InsertManyAsync(Crates(count));

        Assert.StartsWith(statement, sent.Trips.Last());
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

    [Theory]
    [InlineData("alter table badges alter details type json", true)]
    [InlineData("create type shape as enum ('[]'); alter table badges alter details type shape using null", true)]
    [InlineData("alter table badges alter details type xml using null", false)]
    [InlineData("alter table badges rename to stored; create view badges as select * from stored", false)]
    [InlineData("alter table badges enable row level security", false)]
    public async Task A_bulk_load_falls_back_to_inserts_where_COPY_cannot_serve(string change, bool copies)
    {
        var db = await TestEngine.Postgres.SyncedAsync("stock");
        await db.ExecuteScriptAsync(change);
        using var sent = new SentSql();

        await db.Badges.BulkLoadAsync(Enumerable.Range(0, 100).Select(i => new Badge { Name = $"b{i}", Details = "[]" }));

        Assert.StartsWith(copies ? "COPY" : "INSERT", sent.Latest);
        Assert.Equal(100, await db.ScalarAsync<int>($"select count(*) from badges where details::text = '[]'"));
    }

    [Fact]
    public async Task A_batch_recovers_from_plans_that_a_migration_made_stale()
    {
        var db = await TestEngine.Postgres.WithAsync(Crate.Of("a", 4, 6));
        var (weight, bay) = (db.Crates.Select(c => c.Weight).DeferFirst(), db.Crates.Select(c => c.Bay).DeferFirst());
        for (var i = 0; i < 10; i++)
        {
            await db.BatchAsync(weight, bay);
        }

        await db.ExecuteAsync($"alter table crates alter weight type bigint, alter bay type bigint");

        Assert.Equal((6, 4), await db.BatchAsync(weight, bay));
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
