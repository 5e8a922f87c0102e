namespace Keelson.Package.Tests;

public sealed class ToolTests(PackageFeed feed, InstalledTool tool) : IClassFixture<InstalledTool>
{
    // One test serves every engine, since it is the builds that take the time.
    [Fact]
    public async Task The_tool_takes_a_project_from_its_first_class_through_a_rename_and_a_rollback()
    {
        var folder = Path.Combine(feed.NewFolder(Programs.Folder), "Journal");
        var urls = await Task.WhenAll(TestEngine.All.Select(engine => engine.CreateAsync()));

        await tool.In(folder, "migrate new first").SucceedAsync();
        foreach (var url in urls)
        {
            await using var db = Database.Open(url);
            await tool.In(folder, "migrate up --dir migrations", url).SucceedAsync();
            await db.ExecuteAsync($"insert into notes (title) values ('kept')");
        }

        // The second version renames the column, and adds a migration in C# and a seeder.
        File.Copy(Path.Combine(folder, "Note.cs.next"), Path.Combine(folder, "Note.cs"), overwrite: true);
        Assert.Contains("rename", await tool.In(folder, "migrate new rename_title").SucceedAsync());
        File.Copy(Path.Combine(folder, "Data.cs.next"), Path.Combine(folder, "Data.cs"));
        Assert.Equal("No problems found.\n", await tool.In(folder, "migrate lint").SucceedAsync());

        foreach (var url in urls)
        {
            await using var db = Database.Open(url);
            Assert.Equal(1, (await tool.In(folder, "schema diff --no-build", url).RunAsync()).ExitCode);
            await tool.In(folder, $"migrate up --no-build --url {url}").SucceedAsync();
            await tool.In(folder, "seed --no-build", url).SucceedAsync();
            Assert.Equal("", await tool.In(folder, "schema diff --no-build", url).SucceedAsync());
            Assert.Equal(["KEPT", "welcome"], await db.QueryAsync<string>($"select heading from notes order by id"));

            await tool.In(folder, "migrate down -n 2 --no-build", url).SucceedAsync();
            Assert.Equal(["kept", "welcome"], await db.QueryAsync<string>($"select title from notes order by id"));
        }

        await File.WriteAllTextAsync(Path.Combine(folder, "Broken.cs"), "internal sealed class Broken : Missing;");
        var broken = await tool.In(folder, "migrate new third").RunAsync();
        Assert.Equal(1, broken.ExitCode);
        Assert.Matches(@"Journal.csproj does not build.\n.*Broken.cs\(1,\d+\): error CS0246: [^\[\n]*\n\z", broken.Errors);
    }

    [Fact]
    public async Task A_library_that_references_no_engine_lists_them_and_runs_its_code_with_its_own_packages()
    {
        var folder = Path.Combine(feed.NewFolder(Programs.Folder), "Ledger");

        await tool.In(folder, "migrate new first").SucceedAsync();

        foreach (var engine in TestEngine.All)
        {
            var url = await engine.CreateAsync();
            await using var db = Database.Open(url);
            await tool.In(Path.GetTempPath(), $"migrate up --no-build --project {folder}", url).SucceedAsync();

            Assert.EndsWith("_first.up.sql", Assert.Single(Directory.GetFiles(Path.Combine(folder, "db", "ledger", engine.Name))));
            Assert.Equal("Dapper", await db.ScalarAsync<string>($"select name from origins"));
            Assert.Equal(2, await db.ScalarAsync<long>($"select count(*) from ledger_history"));
        }
    }
}
