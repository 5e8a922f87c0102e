namespace Keelson.Migrations.Tests;

public sealed class BuiltInTests
{
    [Theory, EveryEngine]
    public async Task Files_and_classes_that_are_built_in_run_in_one_order(TestEngine engine)
    {
        var db = await engine.OpenAsync("default", "billing");

        var report = await db.MigrateAsync();

        Assert.Equal(["10_notes", "billing/5_invoices", "20_shout", "30_tags"], report.Names());
        Assert.Equal($"naïve \"{engine}\" \\ 東京!", await db.ScalarAsync<string>($"select body from notes"));
        Assert.Equal(0, await db.ScalarAsync<long>($"select count(*) from tags"));
    }

    [Theory, EveryEngine]
    public async Task Classes_are_reverted(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.MigrateAsync();

        Assert.Equal(["30_tags", "20_shout"], (await new Migrator(db).DownAsync(new() { To = "10" })).Names());
        Assert.EndsWith("京", await db.ScalarAsync<string>($"select body from notes"));
        await Assert.ThrowsAsync<KeelsonException>(() => db.ScalarAsync<long>($"select count(*) from tags"));
    }

    [Theory, EveryEngine]
    public async Task A_class_gets_the_program_s_services_and_rolls_back_if_it_throws(TestEngine engine)
    {
        var db = await engine.OpenAsync("served");

        var failure = await Assert.ThrowsAsync<MigrationException>(() => db.MigrateAsync());
        await db.MigrateAsync(new MigratorOptions { Services = new Greeting("hello") });

        Assert.Matches("(?s)BuiltInTests.Served.*MigratorOptions.Services.*rolled back", failure.Message);
        Assert.Equal(["hello"], await db.QueryAsync<string>($"select word from served"));
        Assert.Contains("irreversible", (await Assert.ThrowsAsync<MigrationException>(() => new Migrator(db).DownAsync())).Message);
        Assert.Contains("is code", Assert.Throws<MigrationException>(() => new Migrator(db).Script()).Message);
    }

    [Theory, EveryEngine]
    public async Task A_class_can_run_outside_a_transaction(TestEngine engine) =>
        Assert.Equal(["loose/1_tidy"], (await (await engine.OpenAsync("loose")).MigrateAsync()).Names());

    [Theory, EveryEngine]
    public async Task The_sql_written_from_a_class_stands_in_for_it_and_never_runs_as_well(TestEngine engine)
    {
        var site = await Site.CreateAsync(engine);
        var migrator = new Migrator(site.Db, MigrationSet.BuiltIn.WithFolder(site.Folder));

        migrator.WriteGeneratedSql();

        Assert.Equal(["30_tags.down.sql", "30_tags.up.sql"], site.Files());
        Assert.Empty(migrator.WriteGeneratedSql(dryRun: true).Steps);
        Assert.Equal(["10_notes", "20_shout", "30_tags"], migrator.GetMigrations().Select(one => one.Name));
        Assert.Equal(["30_tags"], await site.UpAsync());
        Assert.Equal(["10_notes", "20_shout"], (await migrator.UpAsync()).Names());
    }

    [Fact]
    public async Task A_class_and_a_file_cannot_share_a_version()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite)).WithTables(20);
        var migrator = new Migrator(site.Db, MigrationSet.BuiltIn.WithFolder(site.Folder));

        Assert.Contains("same version", Assert.Throws<MigrationException>(migrator.GetMigrations).Message);
    }

    [CodeMigration("20_shout", After = ["10"])]
    internal sealed class Shout : DataMigration
    {
        public override Task UpAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken) =>
            db.ExecuteAsync($"update notes set body = body || '!'", cancellationToken);

        public override Task DownAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken) =>
            db.ExecuteAsync($"update notes set body = rtrim(body, '!')", cancellationToken);
    }

    [CodeMigration("30_tags")]
    internal sealed class Tags : SchemaMigration
    {
        public override void Up(SchemaBuilder schema) => schema.CreateTable("tags", table => table.Column<string>("name"));

        public override void Down(SchemaBuilder schema) => schema.DropTable("tags");
    }

    [CodeMigration("1_served"), Model("served")]
    internal sealed class Served : DataMigration
    {
        public override async Task UpAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken)
        {
            await db.ExecuteAsync($"create table served (word text)", cancellationToken);
            await db.ExecuteAsync($"insert into served values ({(string?)services.GetService(typeof(string))})", cancellationToken);
        }
    }

    [CodeMigration("1_tidy", NoTransaction = true), Model("loose")]
    internal sealed class Tidy : DataMigration
    {
        public override Task UpAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken) =>
            db.ExecuteAsync($"vacuum", cancellationToken);
    }

    private sealed class Greeting(string word) : IServiceProvider
    {
        public object GetService(Type serviceType) => word;
    }
}
