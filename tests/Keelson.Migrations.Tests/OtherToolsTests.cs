namespace Keelson.Migrations.Tests;

public sealed class OtherToolsTests
{
    private const string Loose = "create table a (n int);\nvacuum;\n";

    [Theory]
    [EveryEngine("1_a.sql", $"-- no-transaction\n{Loose}", false)]
    [EveryEngine("00001_a.sql", $"-- +goose NO TRANSACTION\n-- +goose Up\n{Loose}-- +goose Down\ndrop table a; vacuum;", true)]
    [EveryEngine("1_a.sql", "-- +goose up\r\n-- +goose StatementBegin\r\ncreate table a (n int);\r\n-- +goose StatementEnd\r\n", false)]
    [EveryEngine("20240101000000_a.sql", $"-- note\n-- migrate:up transaction:false\n{Loose}\n-- migrate:down\ndrop table a;", true)]
    [EveryEngine("1_a.sql", "-- migrate:up\ncreate table b (n int);\n-- migrate:down\ndrop table b;\n"
        + "-- migrate:up\nalter table b rename to a;\n-- migrate:down\nalter table a rename to b;", true)]
    public async Task Each_tool_s_markers_are_understood(TestEngine engine, string name, string text, bool isReversible)
    {
        var site = (await Site.CreateAsync(engine)).Write(name, text);

        await site.UpAsync();
        Assert.Equal(["a"], await site.TablesAsync());
        Assert.Equal(isReversible, site.Migrator.GetMigrations()[0].IsReversible);

        await site.DownAsync(new() { Fake = !isReversible });
        Assert.Equal(isReversible ? [] : ["a"], await site.TablesAsync());
    }

    [Theory, EveryEngine]
    public async Task Flyway_s_versions_undos_settings_and_subfolders_are_understood(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine))
            .Write("V1_2__a.sql", Loose).Write("V1_2__a.sql.conf", "# why\r\nexecuteInTransaction = false\r\n")
            .Write("later/V1.10__b.sql", "create table b (n int);").Write("later/U1.10__undo.sql", "drop table b;");

        Assert.Equal(["V1_2__a", "V1.10__b"], await site.UpAsync());
        Assert.Equal(["V1.10__b"], await site.DownAsync(new() { To = "1.2" }));
        Assert.Contains("not supported", (await site.Write("V1_2__a.sql.conf", "shouldExecute=false").UpFailsAsync()).Message);
    }

    [Theory, EveryEngine]
    public async Task A_repeatable_migration_runs_last_and_again_when_it_or_its_placeholders_change(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine))
            .Write("R__log.sql", "insert into log values ('${Who}');").Write("V1__log.sql", "create table log (t text default '${who}');");
        Assert.Contains("--var who=VALUE", (await site.UpFailsAsync()).Message);

        site.Options = new() { Variables = new Dictionary<string, string> { ["who"] = "ada" } };
        Assert.Equal(["V1__log", "R__log"], await site.UpAsync());
        Assert.Empty(await site.UpAsync());

        site.Options = new() { Variables = new Dictionary<string, string> { ["who"] = "grace" } };
        Assert.Equal(["R__log"], await site.UpAsync());
        Assert.Equal(["ada", "grace"], await site.QueryAsync<string>("select t from log order by 1"));
    }

    [Theory, EveryEngine]
    public async Task Goose_s_placeholders_are_filled_only_where_they_are_turned_on(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).Write("1_a.sql", """
            -- +goose Up
            create table a (t text); insert into a values ('1 ${WHO}');
            -- +goose ENVSUBST ON
            insert into a values ('2 ${WHO} $WHO ${KEELSON_UNSET:-x}');
            -- +goose ENVSUBST OFF
            insert into a values ('3 $WHO');
            """);
        site.Options = new() { Variables = new Dictionary<string, string> { ["WHO"] = "ada" } };

        await site.UpAsync();

        Assert.Equal(["1 ${WHO}", "2 ada ada x", "3 $WHO"], await site.QueryAsync<string>("select t from a order by 1"));
    }

    [Fact]
    public async Task A_pending_migration_in_go_is_never_passed_over()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite)).WithTables(1, 3).Write("2_data.go", "package migrations");

        Assert.Contains("2_data.go", (await site.UpFailsAsync()).Message);
        Assert.Empty(await site.TablesAsync());
    }
}
