namespace Keelson.Migrations.Tests;

public sealed class BackupTests
{
    [Theory, EveryEngine]
    public async Task A_backup_is_made_only_when_there_is_work_and_restores_the_whole_database(TestEngine engine)
    {
        var site = (await CreateAsync(engine)).WithTables(1);
        await site.UpAsync();
        await site.Db.ExecuteAsync($"insert into t1 values (7)");
        Assert.Null((await site.Migrator.UpAsync()).Backup);
        var backup = (await site.WithTables(2).Migrator.UpAsync()).Backup!;
        await site.Db.ExecuteAsync($"delete from t1");

        var report = await site.Migrator.RestoreAsync(backup);

        Assert.Equal([7], await site.QueryAsync<int>("select n from t1"));
        Assert.Equal(["t1"], await site.TablesAsync());
        Assert.Equal(["1_t1 Applied", "2_t2 Pending"], await site.StatesAsync());
        Assert.Contains(report.Backup, Directory.GetFiles(site.Options.BackupFolder!));
        Assert.Equal(3, Directory.GetFiles(site.Options.BackupFolder!).Length);
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(backup) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Theory, EveryEngine("2", "t1 t2"), EveryEngine("0", "")]
    public async Task Down_passes_an_irreversible_migration_by_its_backup_when_asked(TestEngine engine, string to, string tables)
    {
        var site = (await CreateAsync(engine)).WithTables(1);
        await site.UpAsync();
        await site.WithTables(2, 4).Write("3_drop.sql", "drop table t1;").UpAsync();

        var refusal = await Assert.ThrowsAsync<MigrationException>(() => site.DownAsync(new() { To = to }));
        await site.DownAsync(new() { To = to, RestoreBackup = true });

        Assert.Contains("restore the backup", refusal.Message);
        Assert.Equal(tables, string.Join(' ', await site.TablesAsync()));
        Assert.Contains("3_drop Pending", await site.StatesAsync());
    }

    [Theory, EveryEngine(0), EveryEngine(700)]
    public async Task A_backup_that_is_cut_short_is_not_restored(TestEngine engine, int length)
    {
        var site = (await CreateAsync(engine)).WithTables(1);
        await site.UpAsync();
        var backup = await site.Migrator.BackupAsync();
        await File.WriteAllBytesAsync(backup, (await File.ReadAllBytesAsync(backup))[..length]);

        await Assert.ThrowsAsync<MigrationException>(() => site.Migrator.RestoreAsync(backup));

        Assert.Equal(["t1"], await site.TablesAsync());
    }

    [Fact]
    public async Task A_dump_that_fails_half_way_changes_nothing()
    {
        var site = (await CreateAsync(TestEngine.Postgres)).WithTables(1);
        var backup = (await site.Migrator.UpAsync()).Backup!;
        await File.WriteAllTextAsync(backup, $"select nope;\n{await File.ReadAllTextAsync(backup)}");

        Assert.Contains("nope", (await Assert.ThrowsAsync<MigrationException>(() => site.Migrator.RestoreAsync(backup))).Message);
        Assert.Equal(["t1"], await site.TablesAsync());
    }

    [Theory, EveryEngine]
    public async Task Redo_of_an_irreversible_migration_starts_from_its_backup_each_time(TestEngine engine)
    {
        var site = (await CreateAsync(engine)).WithTables(1);
        await site.Write("2_x.sql", "insert into t1 values (0);").UpAsync();

        foreach (var n in new[] { 1, 2 })
        {
            await site.Write("2_x.sql", $"insert into t1 values ({n});").Migrator.RedoAsync(new() { RestoreBackup = true });
            Assert.Equal([n], await site.QueryAsync<int>("select n from t1"));
        }
    }

    [Theory, EveryEngine]
    public async Task Nothing_runs_if_the_backup_cannot_be_made(TestEngine engine)
    {
        var site = (await CreateAsync(engine)).WithTables(1);
        site.Options = new() { BackupFolder = Path.Combine(site.Folder, "1_t1.up.sql") };

        Assert.Contains("Cannot make a backup", (await site.UpFailsAsync()).Message);
        Assert.Empty(await site.TablesAsync(withHistory: true));
    }

    private static async Task<Site> CreateAsync(TestEngine engine)
    {
        if (engine == TestEngine.Postgres)
        {
            Programs.Require("pg_dump");
        }

        return await Site.CreateAsync(engine) with { Options = new() { BackupFolder = TestScope.Folder() } };
    }
}
