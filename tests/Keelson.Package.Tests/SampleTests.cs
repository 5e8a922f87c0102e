namespace Keelson.Package.Tests;

public sealed class SampleTests
{
    private const string Result = "Notes on the Analytical Engine";

    [Fact]
    public async Task The_first_command_of_the_README_runs_the_main_job()
    {
        var line = File.ReadLines(Path.Combine(Repository.Root, "README.md"))
            .First(line => line.StartsWith("dotnet run", StringComparison.Ordinal));
        var words = line.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);

        // MSBuild takes the variable for a property, and so finds the build that the tests came from.
        var command = new Command(Repository.Root, words[0], words[1..]) { Variables = { ["Configuration"] = Repository.Configuration } };

        Assert.Contains(Result, await command.SucceedAsync());
    }

    [Theory, EveryEngine]
    public async Task The_sample_runs_again_on_a_database_named_by_argument_or_by_DATABASE_URL(TestEngine engine)
    {
        var url = await engine.CreateAsync();
        var blog = Path.Combine(Repository.Root, "artifacts", "bin", "Blog", Repository.Configuration.ToLowerInvariant(), "Blog.dll");

        var first = await new Command(TestScope.Folder(), "dotnet", blog, url).SucceedAsync();
        var second = await new Command(TestScope.Folder(), "dotnet", blog) { Variables = { ["DATABASE_URL"] = url } }.SucceedAsync();

        Assert.Contains(Result, first);
        Assert.Equal(first, second);

        // Both runs reached this database: it holds the second one's keys.
        await using var db = Database.Open(url);
        Assert.Equal(3, await db.ScalarAsync<long>($"select count(*) from blog_authors where id > 3"));
    }
}
