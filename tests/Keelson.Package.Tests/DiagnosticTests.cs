namespace Keelson.Package.Tests;

public sealed class DiagnosticTests(PackageFeed feed)
{
    [Fact]
    public async Task A_mistake_fails_the_build_of_a_project_that_has_Keelson_through_a_class_library()
    {
        var folder = Path.Combine(feed.NewFolder(Programs.Folder), "Mistakes");

        var build = await new Command(folder, "dotnet", "build").RunAsync();

        // Each wrong line ends in a comment that names its diagnostic.
        var expected = File.ReadLines(Path.Combine(folder, "Program.cs")).Index()
            .Where(line => line.Item.Contains("// KEEL", StringComparison.Ordinal)).ToList();
        Assert.NotEmpty(expected);
        Assert.All(
            expected, line => Assert.Matches($@"Program\.cs\({line.Index + 1},\d+\): error {line.Item.Split("// ")[^1]}:", build.Output));
    }
}
