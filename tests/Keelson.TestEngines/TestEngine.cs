using Xunit;

namespace Keelson.Tests;

/// <summary>An engine that the specification runs on. Adding one to <see cref="All"/> gives it every test.</summary>
public abstract class TestEngine
{
    public static TestEngine Sqlite { get; } = new SqliteTestEngine();

    public static TestEngine Postgres { get; } = new PostgresTestEngine();

    public static IReadOnlyList<TestEngine> All { get; } = [Sqlite, Postgres];

    public abstract string Name { get; }

    /// <summary>Makes an empty database, which is removed when the current test ends, and gives its URL.</summary>
    public abstract Task<string> CreateAsync();

    /// <summary>The driver's own connection string for a URL that <see cref="CreateAsync"/> gave.</summary>
    public abstract string ConnectionString(string url);

    /// <summary>
    /// Opens an empty database for some models, or for the default one. It is closed and removed when the current test ends.
    /// </summary>
    public async Task<Database> OpenAsync(params string[] models)
    {
        var options = new DatabaseOptions { Url = await CreateAsync(), Models = models is [] ? [ModelAttribute.Default] : models };
        return TestScope.Own(Database.Open(options));
    }

    public override string ToString() => Name;

    /// <summary>The URL of an engine's server. Without one the test is skipped, except in CI, where it fails.</summary>
    protected static string Server(string variable)
    {
        var url = Environment.GetEnvironmentVariable(variable);
        if (string.IsNullOrEmpty(url))
        {
            Assert.True(
                string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), $"{variable} is not set, and CI tests every engine.");
            Assert.Skip($"{variable} is not set. Run ./test.sh, which starts a server.");
        }

        return url;
    }
}
