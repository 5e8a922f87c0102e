using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Keelson.Tests.Engines;

public class SqliteTests
{
    private static readonly TestEngine Engine = TestEngine.Sqlite;

    [Fact]
    public async Task Both_forms_of_URL_name_the_same_file()
    {
        var path = Path.Combine(TestScope.Folder(), "my app.db");
        await using var writer = Database.Open($"sqlite:{path}");
        await using var reader = Database.Open($"sqlite://./{Path.GetRelativePath(".", path).Replace(" ", "%20")}?mode=ro");
        await writer.SyncSchemaAsync();
        await writer.Crates.InsertAsync(Crate.Of("a"));

        Assert.Equal(["a"], await reader.TransactAsync(tx => tx.Crates.LabelsAsync()));
        await FailsAsync(ErrorCode.AccessDenied, () => reader.Crates.DeleteAllAsync());
        Assert.Equal(
            ("wal", true),
            (await writer.ScalarAsync<string>($"pragma journal_mode"), await writer.ScalarAsync<bool>($"pragma foreign_keys")));
    }

    [Fact]
    public async Task A_file_that_cannot_be_opened_is_named()
    {
        var folder = TestScope.Folder();
        await File.WriteAllTextAsync(Path.Combine(folder, "notes.txt"), new string('x', 5000));
        await using var missing = Database.Open($"sqlite:{folder}/nowhere/app.db");
        await using var text = Database.Open($"sqlite:{folder}/notes.txt");

        await FailsAsync(ErrorCode.Connection, () => missing.Crates.CountAsync(), "nowhere");
        await FailsAsync(ErrorCode.Connection, () => text.Crates.CountAsync(), "not a database");
    }

    [Fact]
    public async Task Memory_is_one_database_for_all_callers_and_no_one_else()
    {
        await using var db = Database.Open("sqlite::memory:");
        await using var other = Database.Open("sqlite::memory:");
        await db.SyncSchemaAsync();

        await Task.WhenAll(Enumerable.Range(0, 20).Select(i => Task.Run(() => db.Crates.InsertAsync(Crate.Of($"{i}")))));
        await foreach (var crate in db.Crates.AsAsyncEnumerable())
        {
            await db.Crates.UpdateAsync(crate with { Weight = 1 });
        }

        Assert.Equal(20, await db.Crates.SumAsync(c => c.Weight));
        await FailsAsync(ErrorCode.InvalidSql, () => other.Crates.CountAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Writing_through_the_database_inside_its_transaction_fails_and_does_not_hang(bool inMemory)
    {
        await using var db = Database.Open(inMemory ? "sqlite::memory:" : await Engine.CreateAsync());
        await db.SyncSchemaAsync();

        await FailsAsync(ErrorCode.Timeout, () => db.TransactAsync(_ => db.Crates.InsertAsync(Crate.Of("a"))), "tx.Users");
        await using var manual = await db.BeginAsync();
        await FailsAsync(ErrorCode.Timeout, () => db.QueryAsync<long>($"delete from crates returning id"), "tx.Users");
    }

    [Fact]
    public async Task A_writer_waits_for_another_program_s_lock_up_to_its_timeout()
    {
        var url = await Engine.CreateAsync();
        await using var holder = Database.Open(url);
        await using var patient = Database.Open(url);
        await using var hasty = Database.Open($"{url}?default_timeout=1");
        await holder.SyncSchemaAsync();
        await using var tx = await holder.BeginAsync();

        var waiting = patient.Crates.InsertAsync(Crate.Of("waited"));
        await FailsAsync(ErrorCode.Timeout, () => hasty.Crates.InsertAsync(Crate.Of("gave up")));
        await tx.CommitAsync();
        await waiting;

        Assert.Equal(["waited"], await holder.Crates.LabelsAsync());
    }

    [Fact]
    public async Task Inserts_that_return_columns_let_the_log_be_checkpointed()
    {
        var url = await Engine.CreateAsync();
        await using var db = Database.Open(new DatabaseOptions { Url = url, Models = ["rules"] });
        await db.SyncSchemaAsync();

        for (var i = 0; i < 200; i++)
        {
            await db.Yards.InsertAsync(new() { Name = $"{i}", Founder = new string('x', 100_000) });
        }

        Assert.InRange(new FileInfo($"{url["sqlite:".Length..]}-wal").Length, 1, 6_000_000);
    }

    [Theory]
    [InlineData("2031-03-10 08:10", "2031-03-10 08:10:00")]
    [InlineData("2031-03-10 08:10:00.000", "2031-03-10 08:10:00")]
    [InlineData("2031-03-10 08:10:00+00:00", "2031-03-10 08:10:00")]
    [InlineData("2031-03-10 08:10:00.1234567", "2031-03-10 08:10:00.123456")]
    [InlineData("2031-03-10", "2031-03-10 00:00:00")]
    public async Task A_time_is_found_however_many_zeros_another_program_wrote(string stored, string meant)
    {
        var time = DateTime.Parse(meant, CultureInfo.InvariantCulture);
        var db = await Engine.WithAsync(Crate.Of("a"));
        await db.ExecuteAsync($"update crates set packed_at = {stored}");

        Assert.Equal(time, (await db.Crates.SingleAsync(c => c.PackedAt == time && c.PackedAt >= time && c.PackedAt <= time)).PackedAt);
        Assert.False(await db.Crates.AnyAsync(c => c.PackedAt != time || c.PackedAt < time || c.PackedAt > time));
    }

    [Fact]
    public async Task A_Guid_in_lower_case_is_found_in_a_table_of_another_program()
    {
        var db = await Engine.OpenAsync();
        var id = Guid.Parse("fedcba98-7654-3210-fedc-ba9876543210");
        await db.ExecuteScriptAsync($"create table tickets (id text primary key, note text); insert into tickets values ('{id}', 'a')");

        Assert.Equal("a", (await db.Tickets.FindAsync(id))?.Note);
        Assert.Single(await db.Tickets.FindManyAsync([id]));
        Assert.True(await db.Tickets.DeleteAsync(id));
    }

    [Fact]
    public async Task A_key_that_SQLite_would_not_generate_is_refused_before_the_insert()
    {
        var db = await Engine.OpenAsync();
        await db.ExecuteAsync($"create table markers (id bigint primary key)");

        await FailsAsync(ErrorCode.Schema, () => db.Markers.InsertAsync(new()), "INTEGER PRIMARY KEY");
        Assert.Equal(0, await db.Markers.CountAsync());
    }

    [Fact]
    public async Task Values_are_stored_as_Microsoft_Data_Sqlite_stores_them()
    {
        var db = await Engine.OpenAsync();
        await using var connection = new SqliteConnection("Data Source=:memory:");
        await connection.OpenAsync();
        var moment = new DateTime(2031, 3, 4, 8, 15, 0, DateTimeKind.Utc);

        await CheckAsync(100m, 9.50m, -0.001m, 0m);
        await CheckAsync(moment, moment.AddMilliseconds(120));
        await CheckAsync(new DateTimeOffset(moment), new DateTimeOffset(moment.AddMicroseconds(1)));
        await CheckAsync(Guid.NewGuid());
        await CheckAsync(DateOnly.FromDateTime(moment));
        await CheckAsync(new TimeOnly(8, 15), new TimeOnly(8, 15, 0, 120));
        Assert.Equal(TimeSpan.FromHours(26.5), await db.ScalarAsync<TimeSpan>($"select '1.02:30:00'"));

        async Task CheckAsync<T>(params T[] values)
        {
            foreach (var value in values)
            {
                await using var command = new SqliteCommand("select $value", connection) { Parameters = { new("$value", value) } };
                Assert.Equal(await command.ExecuteScalarAsync(), await db.ScalarAsync<string>($"select {value}"));
            }
        }
    }

    [Fact]
    public async Task A_file_in_UTF_16_is_read()
    {
        var url = await Engine.CreateAsync();
        await using (var connection = new SqliteConnection(Engine.ConnectionString(url)))
        {
            await connection.OpenAsync();
            await new SqliteCommand("pragma encoding = 'UTF-16le'; create table port_names (name text); insert into port_names values ('Ærø')", connection)
                .ExecuteNonQueryAsync();
        }

        await using var db = Database.Open(url);

        Assert.Equal(
            [("Ærø", "ÆRØ")], await db.PortNames.Where(p => p.Name.StartsWith("Ær")).Select(p => (p.Name, p.Name.ToUpper())).ToListAsync());
    }
}
