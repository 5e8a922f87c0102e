namespace Keelson.Migrations.Tests;

public sealed class SeederTests
{
    [Theory, EveryEngine]
    public async Task Seeders_run_once_in_their_order(TestEngine engine)
    {
        var db = await MigratedAsync(engine);

        Assert.Equal(["roles", "demo"], (await new Migrator(db).SeedAsync(new() { DryRun = true })).Names());
        Assert.Equal(["roles", "demo"], (await db.SeedAsync()).Names());
        Assert.Empty((await db.SeedAsync()).Steps);
        Assert.Equal(["demo", "role"], await db.QueryAsync<string>($"select name from tags order by 1"));
    }

    [Theory, EveryEngine]
    public async Task A_seeder_can_be_chosen_by_name_and_run_again(TestEngine engine)
    {
        var migrator = new Migrator(await MigratedAsync(engine));

        await migrator.SeedAsync(new() { Names = ["demo"] });

        Assert.Equal(
            [("roles", false), ("demo", true)], (await migrator.SeedStatusAsync()).Select(one => (one.Name, one.RanAt is not null)));
        Assert.Equal(["demo"], (await migrator.SeedAsync(new() { Names = ["demo"], Again = true })).Names());
        Assert.Contains(
            "roles, demo", (await Assert.ThrowsAsync<MigrationException>(() => migrator.SeedAsync(new() { Names = ["dmeo"] }))).Message);
    }

    [Theory, EveryEngine]
    public async Task A_seeder_that_fails_leaves_no_rows_and_no_record(TestEngine engine)
    {
        var db = await MigratedAsync(engine);
        var migrator = new Migrator(db, options: new() { Models = ["failing"] });

        Assert.Contains("failing/broken", (await Assert.ThrowsAsync<MigrationException>(() => migrator.SeedAsync())).Message);
        Assert.Empty(await db.QueryAsync<string>($"select name from tags"));
        Assert.Null(Assert.Single(await migrator.SeedStatusAsync()).RanAt);
    }

    [Theory, EveryEngine]
    public async Task Reset_lets_seeders_run_again(TestEngine engine)
    {
        var db = await MigratedAsync(engine);
        await db.SeedAsync();

        await new Migrator(db).ResetAsync(Consent.Confirmed);

        Assert.Equal(["roles", "demo"], (await db.SeedAsync()).Names());
    }

    private static async Task<Database> MigratedAsync(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.MigrateAsync();
        return db;
    }

    internal abstract class Tagging(string tag) : Seeder
    {
        public override Task SeedAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken) =>
            db.ExecuteAsync($"insert into tags values ({tag})", cancellationToken);
    }

    [Seeder("demo")]
    internal sealed class Demo() : Tagging("demo");

    [Seeder("roles", Order = -1)]
    internal sealed class Roles() : Tagging("role");

    [Seeder("broken"), Model("failing")]
    internal sealed class Broken() : Tagging("broken")
    {
        public override async Task SeedAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken)
        {
            await base.SeedAsync(db, services, cancellationToken);
            throw new InvalidOperationException("No more.");
        }
    }
}
