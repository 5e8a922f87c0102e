using Keelson.Infrastructure;

namespace Keelson.Schema.Tests;

public class ScriptApplierTests
{
    private const string Failing = "delete from crates;\ncommit;\n\ninsert into missing values (1);";

    [Theory, EveryEngine]
    public async Task A_failure_names_its_line_and_undoes_everything_despite_the_scripts_own_commit(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        var error = await Assert.ThrowsAsync<KeelsonException>(
            () => ScriptApplier.ApplyAsync(db, Failing, new() { Name = "10_clear.sql" }));

        Assert.StartsWith("10_clear.sql stopped at line 4", error.Message);
        Assert.Equal("3", await db.ShowAsync("select count(*) from crates"));
    }

    [Theory, EveryEngine]
    public async Task A_script_with_no_transaction_resumes_after_the_statements_that_are_done(TestEngine engine)
    {
        const string Script = "update pallets set weight = weight + 1; insert into notes values (1)";
        var db = await engine.StockedAsync();
        var done = 0;
        var options = new ApplyOptions { InTransaction = false, AfterStatement = (_, count) => Task.FromResult(done = count) };
        await Assert.ThrowsAsync<KeelsonException>(() => ScriptApplier.ApplyAsync(db, Script, options));
        await db.ExecuteAsync($"create table notes (a int)");

        await ScriptApplier.ApplyAsync(db, Script, options with { Skip = done });

        Assert.Equal(2, done);
        Assert.Equal("11 21", await db.ShowAsync("select weight from pallets order by id"));
    }

    [Theory, EveryEngine]
    public async Task A_failure_just_before_the_commit_undoes_the_script(TestEngine engine)
    {
        var db = await engine.StockedAsync();
        var options = new ApplyOptions { BeforeCommit = transaction => transaction.ExecuteAsync($"insert into history values (1)") };

        await Assert.ThrowsAsync<KeelsonException>(() => ScriptApplier.ApplyAsync(db, "drop table crates", options));

        Assert.Equal("3", await db.ShowAsync("select count(*) from crates"));
    }

    [Theory, EveryEngine]
    public async Task A_scripts_deletes_cascade_as_usual(TestEngine engine)
    {
        var db = await engine.StockedAsync();

        await ScriptApplier.ApplyAsync(db, "delete from pallets where id = 1");

        Assert.Equal("9", await db.ShowAsync("select bay from crates"));
    }

    [Fact]
    public async Task A_concurrent_index_build_that_failed_can_be_run_again()
    {
        const string Build = "create unique index concurrently \"One\" on crates (pallet_id)";
        var db = await TestEngine.Postgres.StockedAsync();
        await Assert.ThrowsAsync<UniqueViolationException>(() => ScriptApplier.ApplyAsync(db, Build, new() { InTransaction = false }));
        await db.ExecuteAsync($"delete from crates where bay is null");

        await ScriptApplier.ApplyAsync(db, Build, new() { InTransaction = false });

        Assert.Equal("0", await db.ShowAsync("select count(*) from pg_index where not indisvalid"));
    }
}
