using Keelson.Infrastructure;
using Microsoft.Data.Sqlite;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class SqliteRebuildTests
{
    private const string Extras = """
        create table log (label text);
        create trigger logged after insert on pallets begin insert into log values (new.label); end;
        create trigger weighed after insert on crates begin update pallets set weight = weight + 1 where id = new.pallet_id; end;
        create view heavy as select label from pallets where weight > 15;
        create view heavy_count as select count(*) from heavy;
        create unique index lowered on pallets (lower(label));
        insert into pallets (id, label) values (70, 'gone');
        delete from pallets where id = 70;
        """;

    private const string ByHand = """
        create table fresh (id integer primary key autoincrement, label text, weight integer not null default 7);
        insert into fresh select * from pallets;
        drop table pallets;
        alter table fresh rename to pallets;
        """;

    private static readonly Def Redefaulted = Pallets.With(Weight with { Default = "7" });

    [Theory, InlineData(null), InlineData(ByHand), InlineData(ByHand + "create unique index lowered on pallets (lower(label));")]
    public async Task A_rebuild_keeps_rows_indexes_triggers_views_and_the_counter(string? script)
    {
        var (project, db) = await Project.StockedAsync(TestEngine.Sqlite);
        await db.ExecuteScriptAsync(Extras);

        await ScriptApplier.ApplyAsync(db, script ?? project.Write("heavier", Redefaulted, Crates).Scripts("up")[0]);

        Assert.Equal("3", await db.ShowAsync("select count(*) from crates"));
        await db.ExecuteScriptAsync("insert into pallets (label) values ('elm'); insert into crates (pallet_id) values (71)");
        Assert.Equal("71,8", await db.ShowAsync("select id, weight from pallets where label = 'elm'"));
        Assert.Equal("gone elm", await db.ShowAsync("select label from log"));
        Assert.Equal("1", await db.ShowAsync("select * from heavy_count"));
        await Assert.ThrowsAsync<UniqueViolationException>(() => db.ExecuteAsync($"insert into pallets (label) values ('OAK')"));
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.ExecuteAsync($"insert into crates (pallet_id) values (99)"));
    }

    [Theory, InlineData(true), InlineData(false)]
    public async Task A_rebuild_that_fails_leaves_foreign_keys_on(bool inTransaction)
    {
        var db = await TestEngine.Sqlite.StockedAsync();

        await Assert.ThrowsAsync<KeelsonException>(() =>
            ScriptApplier.ApplyAsync(db, $"begin; {ByHand} select missing; commit;", new() { InTransaction = inTransaction }));

        Assert.Equal("1", await db.ShowAsync("pragma foreign_keys"));
        Assert.Empty(await db.DriftAsync(Pallets, Crates));
    }

    [Fact]
    public async Task A_table_that_was_there_already_takes_anothers_name_without_its_indexes()
    {
        var db = await TestEngine.Sqlite.StockedAsync();
        await db.ExecuteAsync($"create table boxes as select * from crates");

        await ScriptApplier.ApplyAsync(db, "drop table crates; alter table boxes rename to crates");

        Assert.Equal("", await db.ShowAsync("select name from pragma_index_list('crates')"));
    }

    [Fact]
    public async Task A_rebuild_that_would_orphan_a_row_is_undone()
    {
        var db = await TestEngine.Sqlite.StockedAsync();

        var error = await Assert.ThrowsAsync<ForeignKeyViolationException>(() =>
            ScriptApplier.ApplyAsync(db, ByHand.Replace("from pallets", "from pallets where id = 1")));

        Assert.Contains("row 3 of crates has no match in pallets", error.Message);
        Assert.Equal("2", await db.ShowAsync("select count(*) from pallets"));
    }

    [Fact]
    public async Task A_rebuild_stops_and_names_a_trigger_that_needs_a_dropped_column()
    {
        var (project, db) = await Project.StockedAsync(TestEngine.Sqlite);
        await db.ExecuteScriptAsync(Extras + "drop view heavy_count; drop view heavy;");
        var migration = project.Write(new AuthoringOptions("unlabelled") { AllowDataLoss = true }, Redefaulted.Without("label"), Crates);

        Assert.Contains("logged", (await Assert.ThrowsAsync<KeelsonException>(() => migration.UpAsync(db))).Message);
        Assert.Empty(await db.DriftAsync(Pallets, Crates));
    }

    [Fact]
    public async Task A_rebuild_inside_an_open_transaction_is_refused_rather_than_cascade()
    {
        var db = await TestEngine.Sqlite.StockedAsync();
        await using var transaction = await db.BeginAsync();

        var error = await Assert.ThrowsAsync<KeelsonException>(() => transaction.SyncAsync(Redefaulted, Crates));

        Assert.Contains("rows of crates", error.Message);
        Assert.Equal("3", await transaction.ShowAsync("select count(*) from crates"));
    }

    [Fact]
    public async Task A_rebuild_keeps_what_only_the_live_table_knows()
    {
        var db = await TestEngine.Sqlite.OpenAsync();
        await db.ExecuteScriptAsync("""
            create table pallets (id integer primary key, label text unique on conflict ignore, weight integer not null, note any) strict;
            insert into pallets values (1, 'oak', 1, x'01');
            """);

        await db.SyncAsync(Pallets);

        await db.ExecuteAsync($"insert into pallets (label) values ('oak')");
        Assert.Equal("1,01", await db.ShowAsync("select id, hex(note) from pallets"));
        Assert.Equal("1", await db.ShowAsync("select strict from pragma_table_list where name = 'pallets'"));
    }

    [Fact]
    public async Task Edits_to_a_written_rebuild_take_effect()
    {
        var (project, db) = await Project.StockedAsync(TestEngine.Sqlite);
        var script = project.Write("heavier", Redefaulted, Crates).Scripts("up")[0]
            .Replace("\"label\" TEXT", "\"label\" TEXT DEFAULT 'new'")
            .Replace("SELECT \"id\", \"label\"", "SELECT \"id\", upper(\"label\")");

        await ScriptApplier.ApplyAsync(db, script + "insert into pallets default values");

        Assert.Equal("OAK PINE new", await db.ShowAsync("select label from pallets order by id"));
    }

    [Fact]
    public async Task A_rebuild_of_a_column_that_another_branch_renamed_stops_and_names_it()
    {
        var (project, db) = await Project.StockedAsync(TestEngine.Sqlite);
        await db.ExecuteAsync($"alter table pallets rename column weight to mass");

        var error = await Assert.ThrowsAsync<KeelsonException>(() => project.Write("heavier", Redefaulted, Crates).UpAsync(db));

        Assert.Contains("Cannot alter column \"weight\": pallets has none", error.Message);
    }

    [Fact]
    public void Written_migrations_are_plain_sql_that_runs_without_keelson()
    {
        var project = new Project(SqliteEngine.Instance);
        var crates = Crates.With(new("fee", StoreType.Decimal)) with { Indexes = [Ix.On("fee") with { Unique = true }] };
        using var connection = new SqliteConnection("Data Source=:memory:;Foreign Keys=False");
        connection.Open();
        using var command = connection.CreateCommand();

        command.CommandText = project.Write("first", Pallets, crates).Scripts("up")[0] + Rows
            + project.Write("checked", Redefaulted, crates with { Checks = [new("fee > 0")] }).Scripts("up")[0];
        command.ExecuteNonQuery();

        command.CommandText = "select count(*) from crates indexed by ix_crates_pallet_id where pallet_id = 1";
        Assert.Equal(2L, command.ExecuteScalar());
    }
}
