using System.Data;

namespace Keelson.Tests.Connections;

public class TransactionTests
{
    private static Crate Coded(string label, string code) => new() { Label = label, Code = code };

    [Theory, EveryEngine]
    public async Task Work_commits_if_it_succeeds_and_rolls_back_if_it_throws(TestEngine engine)
    {
        var db = await engine.WithAsync();

        var kept = await db.TransactAsync(tx => tx.Crates.InsertAsync(Crate.Of("kept")));
        await Assert.ThrowsAsync<TimeZoneNotFoundException>(() => db.TransactAsync(async tx =>
        {
            await tx.Crates.InsertAsync(Crate.Of("lost"));
            throw new TimeZoneNotFoundException();
        }));

        Assert.Equal([kept], await db.Crates.ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_transaction_rolls_back_unless_it_is_committed(TestEngine engine)
    {
        var db = await engine.WithAsync();

        await using (var abandoned = await db.BeginAsync())
        {
            await abandoned.Crates.InsertAsync(Crate.Of("lost"));
            Assert.Equal(0, await db.Crates.CountAsync());
        }

        await using var tx = await db.BeginAsync(IsolationLevel.Serializable);
        await tx.Crates.InsertAsync(Crate.Of("kept"));
        await tx.CommitAsync();

        Assert.Equal(["kept"], await db.Crates.LabelsAsync());
        await Assert.ThrowsAsync<InvalidOperationException>(() => tx.Crates.CountAsync());
        await Assert.ThrowsAsync<InvalidOperationException>(() => tx.CommitAsync());
    }

    [Theory, EveryEngine]
    public async Task An_ambient_transaction_is_not_joined(TestEngine engine)
    {
        var db = await engine.WithAsync();

        using (new System.Transactions.TransactionScope(System.Transactions.TransactionScopeAsyncFlowOption.Enabled))
        {
            await db.Crates.InsertAsync(Crate.Of("kept"));
        }

        Assert.Equal(["kept"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task A_nested_transaction_fails_alone(TestEngine engine)
    {
        var db = await engine.WithAsync();

        await db.TransactAsync(async tx =>
        {
            await tx.Crates.InsertAsync(Coded("outer", "Q"));
            await Assert.ThrowsAsync<UniqueViolationException>(() => tx.TransactAsync(async inner =>
            {
                await inner.TransactAsync(innermost => innermost.Crates.InsertAsync(Crate.Of("lost")));
                await inner.Crates.InsertAsync(Coded("clash", "Q"));
            }));
            await tx.TransactAsync(inner => inner.Crates.InsertAsync(Crate.Of("inner")));
        });

        Assert.Equal(["outer", "inner"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task Misuse_of_nesting_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync();
        await using var tx = await db.BeginAsync();

        await Assert.ThrowsAsync<InvalidOperationException>(() => tx.BeginAsync(IsolationLevel.Serializable));
        await using var inner = await tx.BeginAsync();
        await Assert.ThrowsAsync<InvalidOperationException>(() => tx.CommitAsync());
        await tx.RollbackAsync();
        await Assert.ThrowsAsync<InvalidOperationException>(() => inner.CommitAsync());
    }

    [Theory, EveryEngine]
    public async Task Commit_never_reports_success_for_work_that_is_lost(TestEngine engine)
    {
        var db = await engine.WithAsync();
        await using var tx = await db.BeginAsync();
        await tx.Crates.InsertAsync(Coded("first", "Q"));

        var insert = engine.Pick<Sql>($"insert or rollback", $"insert");
        await Assert.ThrowsAsync<UniqueViolationException>(
            () => tx.ExecuteAsync($"{insert} into crates (label, code, fee) values ('x', 'Q', 0)"));

        await FailsAsync(ErrorCode.TransactionAborted, () => tx.Crates.InsertAsync(Crate.Of("outside")));
        await FailsAsync(ErrorCode.TransactionAborted, () => tx.CommitAsync(), "rolled back");
        Assert.Equal(0, await db.Crates.CountAsync());
    }

    [Theory, EveryEngine]
    public async Task A_failure_at_commit_is_thrown(TestEngine engine)
    {
        var db = await engine.WithAsync();
        await db.ExecuteAsync($"create table seals (crate_id bigint references crates (id) deferrable initially deferred)");

        await Assert.ThrowsAsync<ForeignKeyViolationException>(
            () => db.TransactAsync(tx => tx.ExecuteAsync($"insert into seals values (5)")));

        Assert.Equal(0, await db.TransactAsync(tx => tx.ScalarAsync<int>($"select count(*) from seals")));
    }

    [Theory, EveryEngine]
    public async Task A_transaction_runs_one_statement_at_a_time(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"), Crate.Of("b"));
        await using var tx = await db.BeginAsync();
        await using var stream = tx.Crates.AsAsyncEnumerable().GetAsyncEnumerator();
        await stream.MoveNextAsync();

        await Assert.ThrowsAsync<InvalidOperationException>(() => tx.Crates.CountAsync());
        await tx.RollbackAsync();

        await Assert.ThrowsAsync<InvalidOperationException>(async () => await stream.MoveNextAsync());
        Assert.Equal(2, await db.Crates.CountAsync());
    }

    [Theory, EveryEngine]
    public async Task Concurrent_transactions_lose_no_update(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("tally"));

        await Task.WhenAll(Enumerable.Range(0, 40).Select(_ => Task.Run(() => db.TransactAsync(async tx =>
        {
            await tx.Crates.UpdateAllAsync(c => [c.Weight.Set(c.Weight + 1)]);
            await Task.Yield();
        }))));

        Assert.Equal(40, await db.Crates.SumAsync(c => c.Weight));
    }

    [Theory, EveryEngine]
    public async Task Cancelling_stops_a_statement_and_leaves_the_database_usable(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"));
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            db.ScalarAsync<long>($"with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n", soon.Token));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => db.Crates.InsertAsync(Crate.Of("late"), soon.Token));

        Assert.Equal(["a"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task A_prepared_statement_survives_a_change_of_its_table(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a"));
        async Task<int> WidthAsync() => (await db.QuerySingleAsync<Row>($"select * from crates")).Names.Count;
        int[] before = [await WidthAsync(), await WidthAsync(), await WidthAsync()];

        await db.ExecuteAsync($"alter table crates add column extra integer");

        Assert.Equal(before.Select(width => width + 1), [await WidthAsync(), await WidthAsync(), await WidthAsync()]);
    }
}
