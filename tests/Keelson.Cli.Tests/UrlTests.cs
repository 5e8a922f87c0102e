using System.Text;

namespace Keelson.Cli.Tests;

public sealed class UrlTests
{
    private readonly string _folder = TestScope.Folder();

    public UrlTests()
    {
        Directory.CreateDirectory(Path.Combine(_folder, "migrations"));
        File.WriteAllText(Path.Combine(_folder, "migrations", "1_a.sql"), "create table a (n int)");
    }

    private IEnumerable<string> Databases => Directory.GetFiles(_folder, "*.db").Select(path => Path.GetFileName(path));

    [Theory]
    [InlineData("utf-8", "# local\r\nA=1\r\nexport DATABASE_URL = sqlite:é.db  # mine\r\n", "é.db")]
    [InlineData("utf-16", "DATABASE_URL=\"sqlite:é #1.db\"", "é #1.db")]
    [InlineData("utf-8", "DATABASE_URL=sqlite:old.db\rDATABASE_URL='sqlite:${A}.db'\r#DATABASE_URL=sqlite:not.db", "${A}.db")]
    [InlineData("utf-8", "KS=shop\nDATABASE_URL=sqlite:${KS}$1${KD:-dev}.db\nKEY=\"a\nDATABASE_URL=sqlite:not.db\n\"", "shop$1dev.db")]
    [InlineData("latin1", "# café\nnot a setting\nDATABASE_URL=sqlite:a.db", "a.db")]
    public async Task A_dot_env_file_is_read_as_people_write_it(string encoding, string text, string database)
    {
        File.WriteAllText(Path.Combine(_folder, ".env"), text, Encoding.GetEncoding(encoding));

        await Shell.Process(_folder, "migrate", "up").SucceedAsync();

        Assert.Equal([database], Databases);
    }

    [Theory]
    [InlineData("DATABASE_URL=\"sqlite:hunter2.db", "quotes")]
    [InlineData("DATABASE_URL=sqlite:hunter2é.db", "UTF-8")]
    [InlineData("DATABASE_URL=sqlite:hunter2${KEELSON_UNSET}.db", "KEELSON_UNSET")]
    [InlineData("DATABASE_URL=", "No database is named")]
    public async Task A_value_that_cannot_be_read_is_refused_without_being_shown(string text, string reason)
    {
        File.WriteAllText(Path.Combine(_folder, ".env"), text, Encoding.Latin1);

        var result = await Shell.Process(_folder, "migrate", "up").RunAsync();

        Assert.Contains(reason, result.Errors);
        Assert.DoesNotContain("hunter2", result.Errors);
        Assert.Empty(Databases);
    }

    [Theory]
    [InlineData("environment.db")]
    [InlineData("flag.db", "--url", "sqlite:flag.db")]
    public async Task The_flag_wins_over_the_environment_and_that_over_the_file(string database, params string[] arguments)
    {
        File.WriteAllText(Path.Combine(_folder, ".env"), "DATABASE_URL=sqlite:file.db");
        var command = Shell.Process(_folder, ["migrate", "up", .. arguments]);
        command.Variables["DATABASE_URL"] = "sqlite:environment.db";

        await command.SucceedAsync();

        Assert.Equal([database], Databases);
    }
}
