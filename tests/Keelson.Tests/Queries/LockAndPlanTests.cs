namespace Keelson.Tests.Queries;

public class LockAndPlanTests
{
    [Theory, EveryEngine]
    public async Task Workers_that_skip_locked_rows_take_each_row_once(TestEngine engine)
    {
        var db = await engine.WithAsync(Enumerable.Range(0, 12).Select(i => Crate.Of($"{i}")));

        var taken = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => Task.Run(() => db.TransactAsync(async tx =>
        {
            var crate = await tx.Crates.Where(c => !c.Sealed).OrderBy(c => c.Id).ForUpdate(LockWait.SkipLocked).FirstAsync();
            await tx.Crates.UpdateAsync(crate with { Sealed = true });
            return crate.Id;
        }))));

        Assert.Equal(12, taken.Distinct().Count());
    }

    [Fact]
    public async Task A_lock_that_does_not_wait_fails_at_a_locked_row()
    {
        var db = await TestEngine.Postgres.WithAsync(Crate.Of("a"));
        await using var holder = await db.BeginAsync();
        await holder.Crates.ForShare().SingleAsync();

        await db.TransactAsync(tx => tx.Crates.ForShare(LockWait.NoWait).SingleAsync());
        await FailsAsync(ErrorCode.Timeout, () => db.TransactAsync(tx => tx.Crates.ForUpdate(LockWait.NoWait).SingleAsync()));
    }

    [Theory, EveryEngine]
    public async Task A_lock_outside_a_transaction_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync();

        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.ForUpdate().ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Filters_and_sorts_on_nullable_decimal_and_time_columns_use_their_indexes(TestEngine engine)
    {
        var start = DateTime.UnixEpoch;
        var db = await engine.WithAsync(
            Enumerable.Range(0, 5000).Select(i => Crate.Of("x", i, fee: i) with { PackedAt = start.AddHours(i), Code = $"{i}" }));
        await db.ExecuteAsync($"analyze");

        await UsesAsync("bay", db.Crates.Where(c => c.Bay == 7));
        await UsesAsync("bay", db.Crates.OrderByDescending(c => c.Bay).Take(3));
        await UsesAsync("fee", db.Crates.Where(c => c.Fee > 10 && c.Fee < 12));
        await UsesAsync("packed_at", db.Crates.Where(c => c.PackedAt == start));
        await UsesAsync("code", db.Crates.Where(c => c.Code.StartsWith("123")));

        static async Task UsesAsync(string column, Query<Crate, CrateColumns> query) =>
            Assert.Matches($@"(?i)(using|index scan on) (index )?\w*crates_{column}", await query.ExplainAsync());
    }

    [Theory, EveryEngine]
    public async Task An_entity_that_was_partly_read_cannot_be_written_back(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a", 4, 7, owner: "x"));

        var only = await db.Crates.Only(c => [c.Bay]).Where(c => c.Label == "a").SingleAsync();
        var without = await db.Crates.Without(c => [c.Owner, c.Weight]).SingleAsync();

        Assert.Equal(Crate.Of("", 4) with { Id = 1 }, only);
        Assert.Equal(Crate.Of("a", 4) with { Id = 1 }, without);
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.UpdateAsync(only));
        Assert.True(await db.Crates.DeleteAsync(without));
    }
}
