using System.Text.RegularExpressions;

namespace Keelson.Tests.Manual;

/// <summary>
/// Keeps the manual in step with the code. An example is a <c>#region name</c> in a test of this folder, which a page repeats in
/// the block after <c>&lt;!-- example: name --&gt;</c>; the test checks its SQL with <see cref="Pages.Shows"/>. Leave the blocks
/// empty and run these tests with KEELSON_UPDATE_DOCS=1 to fill them.
/// </summary>
public partial class ManualTests
{
    private static readonly string Tests = string.Concat(
        Directory.GetFiles(Path.Combine(Pages.Root, "tests", "Keelson.Tests", "Manual"), "*.cs").Select(File.ReadAllText));

    [Fact]
    public void Every_example_is_the_code_of_a_test()
    {
        var examples = Region().Matches(Tests).ToDictionary(region => region.Groups["name"].Value, Unindent);

        Assert.Equal(examples.Keys.Order(), Pages.Names("example").Distinct().Order());
        Assert.All(examples, example => Pages.Holds("example", example.Key, example.Value));
    }

    [Fact]
    public void Every_statement_is_checked_by_a_test() =>
        Assert.All(Pages.Names("sql"), name => Assert.Contains($".Shows(\"{name}\"", Tests));

    private static string Unindent(Match region) =>
        Regex.Replace(region.Groups["code"].Value, $"^{region.Groups["indent"]}", "", RegexOptions.Multiline).TrimEnd();

    [GeneratedRegex(@"^(?<indent> *)#region (?<name>[\w-]+)\n(?<code>.*?)^ *#endregion", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Region();
}
