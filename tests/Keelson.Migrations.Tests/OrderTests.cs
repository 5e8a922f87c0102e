namespace Keelson.Migrations.Tests;

public sealed class OrderTests
{
    [Theory]
    [InlineData("1 2 3", "", "1 2 3")]
    [InlineData("1.10 1.2 1 99999999999999999999999", "", "1 1.2 1.10 99999999999999999999999")]
    [InlineData("1 2 3", "1:after 3", "3 1 2")]
    [InlineData("1 2 3", "3:before 2_m", "1 3 2")]
    [InlineData("1 3 b/2 b/4", "", "1 b/2 3 b/4")]
    [InlineData("1 2 b/8 b/9", "1:after b/9", "b/8 b/9 1 2")]
    [InlineData("1 2 b/8", "b/8:before default/2", "1 b/8 2")]
    [InlineData("1", "1:before absent/2", "1")]
    public void The_order_is_by_version_with_each_after_what_it_needs(string versions, string directives, string order) => Assert.Equal(
        order.Split(' ').Select(name => $"{name}_m"),
        Plan(versions, directives).GetMigrations().Select(migration => migration.ToString()));

    [Theory]
    [InlineData("1 2", "1:after 2;2:after 1", "cycle: 1_m runs after 2_m runs after 1_m")]
    [InlineData("1 2 b/3", "1:after b/3;b/3:after default/2", "cycle")]
    [InlineData("1", "1:after 7", "after 7, and there is no such migration")]
    [InlineData("1", "1:before 7", "before 7, and there is no such migration")]
    [InlineData("1", "1:after absent/7", "the model 'absent' is not in use")]
    [InlineData("2 3", "2:replaces 1;3:replaces 1", "and so does")]
    public void A_cycle_or_a_missing_parent_is_an_error(string versions, string directives, string words) =>
        Assert.Contains(words, Assert.Throws<MigrationException>(() => Plan(versions, directives).GetMigrations()).Message);

    [Theory, EveryEngine]
    public async Task A_migration_cannot_run_before_one_that_is_applied(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1);
        await site.UpAsync();

        Assert.Contains("must run before 1", (await site.Write("2_x.sql", "-- keelson:before 1").UpFailsAsync()).Message);
    }

    [Theory, EveryEngine]
    public async Task Models_share_a_history_and_leave_each_other_alone(TestEngine engine)
    {
        var site = (await Site.CreateAsync(engine)).WithTables(1).Write($"b/{engine}/1_b.sql", "create table b (n int)");
        await site.UpAsync();

        site.Options = new() { Models = ["b"] };
        Assert.Equal(["b/1_b"], await site.UpAsync());

        site.Options = new() { Models = ["default", "b"] };
        Assert.Contains("Several models", (await Assert.ThrowsAsync<MigrationException>(() => site.UpAsync(new() { To = "1" }))).Message);
        Assert.Empty(await site.UpAsync(new() { To = "b/1" }));
    }

    private static Migrator Plan(string versions, string directives)
    {
        var folder = TestScope.Folder();
        var headers = directives.Split(';').Select(one => one.Split(':')).ToLookup(one => one[0], one => $"-- keelson:{one[^1]}");
        foreach (var name in versions.Split(' '))
        {
            var place = Directory.CreateDirectory(Path.Combine(folder, Path.GetDirectoryName(name)!, "sqlite"));
            File.WriteAllLines(Path.Combine(place.FullName, $"{Path.GetFileName(name)}_m.sql"), headers[name]);
        }

        return new(SqliteEngine.Instance, MigrationSet.FromFolder(folder), new() { Models = ["default", "b"] });
    }
}
