using System.Data;

namespace Keelson.Tests.Engines;

public class PostgresTests
{
    private static readonly TestEngine Engine = TestEngine.Postgres;

    [Fact]
    public async Task A_password_is_decoded_exactly_once()
    {
        const string Password = "a=b$c@d%41;'";
        var url = new UriBuilder(await Engine.CreateAsync());
        var role = $"keelson_{Guid.NewGuid():N}";
        await using var admin = Database.Open(url.Uri.AbsoluteUri);
        await admin.ExecuteScriptAsync($"create role {role} login password '{Password.Replace("'", "''")}'");
        try
        {
            await using var db = Database.Open($"postgres://{role}:{Uri.EscapeDataString(Password)}@{url.Host}:{url.Port}{url.Path}");
            await using var wrong = Database.Open($"postgres://{role}:hunter2@{url.Host}:{url.Port}{url.Path}");

            Assert.Equal(role, await db.ScalarAsync<string>($"select current_user"));
            Assert.DoesNotContain(
                "hunter2", (await FailsAsync(ErrorCode.AccessDenied, () => wrong.ScalarAsync<int>($"select 1"))).ToString());
        }
        finally
        {
            await admin.ExecuteScriptAsync($"drop role {role}");
        }
    }

    [Fact]
    public async Task An_instant_does_not_drift_in_a_session_far_from_UTC()
    {
        await using var db = await OpenAsync("timezone=Asia/Tokyo");
        var at = new DateTime(2031, 3, 4, 6, 30, 0, DateTimeKind.Utc);
        await db.Crates.InsertAsync(new() { Label = "a", PackedAt = at });

        for (var i = 0; i < 3; i++)
        {
            await db.Crates.UpdateAsync(await db.Crates.SingleAsync());
        }

        Assert.Equal("Asia/Tokyo", await db.ScalarAsync<string>($"show timezone"));
        Assert.Equal(at, (await db.Crates.SingleAsync()).PackedAt);
    }

    [Fact]
    public async Task A_borrower_s_settings_do_not_leak_through_the_pool()
    {
        await using var db = await OpenAsync("maximum_pool_size=1");

        var level = await db.TransactAsync(IsolationLevel.Serializable, tx => tx.ScalarAsync<string>($"show transaction_isolation"));
        await db.ExecuteAsync($"set search_path = north");

        Assert.Equal("serializable", level);
        Assert.Equal("read committed", await db.TransactAsync(tx => tx.ScalarAsync<string>($"show transaction_isolation")));
        Assert.Equal(0, await db.Crates.CountAsync());
    }

    [Theory]
    [InlineData("set search_path = north; begin")]
    [InlineData("set search_path = north; start transaction; select 1 / 0")]
    [InlineData("create temporary table crates (id int)")]
    public async Task What_a_script_leaves_behind_does_not_leak_through_the_pool(string script)
    {
        await using var db = await OpenAsync("maximum_pool_size=1");

        await Record.ExceptionAsync(() => db.ExecuteScriptAsync(script));
        await db.Crates.InsertAsync(Crate.Of("a"));
        await db.Crates.Select(_ => Sql.Expression<string>($"set_config('search_path', 'north', false)")).ToListAsync();

        Assert.Equal(["a"], await db.Crates.LabelsAsync());
    }

    [Fact]
    public async Task A_statement_that_is_run_again_is_prepared()
    {
        await using var db = await OpenAsync("maximum_pool_size=1");

        for (var id = 0; id < 3; id++)
        {
            await db.Crates.FindAsync(id);
        }

        Assert.Contains(
            await db.QueryAsync<string>($"select statement from pg_prepared_statements"),
            sql => sql.EndsWith("\"id\" = $1", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_failure_behind_an_abandoned_stream_is_not_committed()
    {
        var db = await Engine.WithAsync();

        await Assert.ThrowsAsync<KeelsonException>(() => db.TransactAsync(async tx =>
        {
            await tx.Crates.InsertAsync(Crate.Of("a"));
            await tx.StreamAsync<int>($"select 1 / (50000 - n) from generate_series(1, 50000) n").FirstAsync();
        }));

        Assert.Equal(0, await db.Crates.CountAsync());
    }

    [Fact]
    public async Task A_conflict_of_serializable_transactions_has_its_code()
    {
        var db = await Engine.WithAsync(Crate.Of("a"));
        await using var tx = await db.BeginAsync(IsolationLevel.RepeatableRead);
        var crate = await tx.Crates.SingleAsync();

        await db.Crates.UpdateAsync(crate);

        await FailsAsync(ErrorCode.TransactionConflict, () => tx.Crates.UpdateAsync(crate));
    }

    [Theory]
    [InlineData("select 1")]
    [InlineData("alter table crates alter id set generated always")]
    [InlineData("""
        create function shift() returns trigger language plpgsql as 'begin new.id = new.id + 5000; return new; end';
        create trigger shift before insert on crates for each row execute function shift()
        """)]
    public async Task A_large_batch_gets_the_keys_that_its_rows_have(string script)
    {
        var db = await Engine.WithAsync(Crate.Of("first"));
        await db.ExecuteScriptAsync(script);
        var crates = Enumerable.Range(0, 1500).Select(i => Crate.Of($"{i}")).ToList();

        await db.Crates.InsertManyAsync(crates);
        crates.Add(await db.Crates.InsertAsync(Crate.Of("last")));

        Assert.Equal(crates, await db.Crates.OrderBy(c => c.Id).Skip(1).ToListAsync());
    }

    [Fact]
    public async Task A_name_that_the_server_would_cut_is_refused()
    {
        var db = await Engine.OpenAsync();

        await FailsAsync(ErrorCode.InvalidSql, () => db.Crates.InSchema(new string('é', 32)).ToListAsync(), "63 bytes");
    }

    private static async Task<Database> OpenAsync(string option)
    {
        var url = await Engine.CreateAsync();
        var db = Database.Open($"{url}{(url.Contains('?') ? '&' : '?')}{option}");
        await db.SyncSchemaAsync();
        return db;
    }
}
