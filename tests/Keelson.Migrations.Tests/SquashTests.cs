namespace Keelson.Migrations.Tests;

public sealed class SquashTests
{
    [Theory, EveryEngine]
    public async Task A_squash_builds_a_new_database_and_leaves_a_migrated_one_alone(TestEngine engine)
    {
        var old = (await Site.CreateAsync(engine)).WithTables(1, 2, 3, 4)
            .Write("2_t2.up.sql", "-- keelson:no-transaction\ncreate table t2 (n int); vacuum -- end");
        await old.UpAsync();

        old.Migrator.Squash(new() { To = "3", Name = "start" });
        var fresh = await Site.CreateAsync(engine, old.Folder);

        Assert.Equal(["3.1_start.down.sql", "3.1_start.up.sql", "4_t4.down.sql", "4_t4.up.sql"], old.Files());
        Assert.Empty(await old.UpAsync());
        Assert.Equal(["3.1_start", "4_t4"], await fresh.UpAsync());
        foreach (var site in new[] { old, fresh })
        {
            Assert.Equal(["t1", "t2", "t3", "t4"], await site.TablesAsync());
            Assert.Equal(["4_t4", "3.1_start"], await site.DownAsync(new() { To = "0" }));
            Assert.Empty(await site.TablesAsync());
            Assert.Equal(["3.1_start Pending", "4_t4 Pending"], await site.StatesAsync());
        }
    }

    [Theory, EveryEngine]
    public async Task A_database_that_is_part_way_needs_the_originals(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2, 3);
        await site.UpAsync(new() { Count = 1 });
        site.Migrator.Squash();

        Assert.Contains("It still needs 2_t2, 3_t3", (await site.UpFailsAsync()).Message);
        Assert.Equal(["2_t2", "3_t3"], await site.WithTables(2, 3).UpAsync());
        Assert.Equal(["3.1_squashed Applied"], await site.StatesAsync());
    }

    [Theory, EveryEngine]
    public async Task A_squash_can_be_squashed_again(TestEngine engine)
    {
        var before = (await Site.CreateAsync(engine)).WithTables(1, 2, 3);
        await before.UpAsync();
        before.Migrator.Squash(new() { To = "2", KeepOriginals = true });
        var between = await Site.CreateAsync(engine, before.Folder);
        Assert.Equal(["2.1_squashed", "3_t3"], await between.UpAsync());

        before.Migrator.Squash();

        Assert.Equal(["3.1_squashed.down.sql", "3.1_squashed.up.sql"], before.Files());
        Assert.Equal(["3.1_squashed Applied"], await before.StatesAsync());
        Assert.Equal(["3.1_squashed Applied"], await between.StatesAsync());
        Assert.Equal(["Revert 3.1_squashed", "Apply 3.1_squashed"], (await between.Migrator.RedoAsync()).Actions());
    }

    [Fact]
    public async Task A_squash_keeps_what_its_migrations_named_and_what_named_them()
    {
        var site = (await Site.CreateAsync(TestEngine.Sqlite)).WithTables(1)
            .Write("2_b.sql", "-- +goose Up\n-- keelson:after 1\nselect 2;\n-- +goose Down\nselect 0;")
            .Write("3_c.sql", "-- keelson:after 2\nselect 3;")
            .Write("4_d.sql", "-- keelson:after 2\nselect 4;");

        Assert.Equal(3, site.Migrator.Squash(new() { From = "2", To = "3", DryRun = true }).Steps.Count);
        var report = site.Migrator.Squash(new() { From = "2", To = "3" });

        Assert.Contains("irreversible", Assert.Single(report.Warnings));
        Assert.Contains("-- keelson:after default/1", await File.ReadAllTextAsync(report.Steps[0].Name));
        Assert.Equal(["1_t1", "3.1_squashed", "4_d"], await site.UpAsync());
        Assert.Throws<MigrationException>(() => site.Migrator.Squash(new() { From = "4" }));
        Assert.Throws<MigrationException>(() => site.Migrator.Squash(new() { Name = "../out" }));
    }

    [Theory, EveryEngine]
    public async Task Prune_deletes_only_unapplied_files_once_it_is_confirmed(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1, 2);
        await site.UpAsync(new() { Count = 1 });

        Assert.Equal(2, (await site.Migrator.PruneAsync(Consent.DryRun)).Steps.Count);
        Assert.Equal(4, site.Files().Length);
        await site.Migrator.PruneAsync(Consent.Confirmed);
        Assert.Equal(["1_t1.down.sql", "1_t1.up.sql"], site.Files());
    }
}
