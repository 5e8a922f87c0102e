namespace Keelson.Analyzers.Tests;

public sealed class OperandTests
{
    [Theory]
    [InlineData("[|u.Joined + u.Joined|]")]
    [InlineData("[|u.Token + Guid.Empty|]")]
    [InlineData("[|u.Role + Role.Editor|]")]
    [InlineData("[|u.Verified + true|]")]
    [InlineData("[|u.Team + u.Team|]")]
    [InlineData("[|u.Photo < new byte[1]|]")]
    [InlineData("[|u.Photo >= u.Photo|]")]
    [InlineData("[|u.Photo.Between([1], [2])|]")]
    public Task An_operator_needs_a_type_that_has_it(string value) => Check.ReportsAsync("KEEL108", Blog.Select(value));

    [Theory]
    [InlineData("([|u.Rank + 1|]).Set(2)")]
    [InlineData("[|u.Name.Trim()|].Set(name)")]
    [InlineData("[|u.Name.Length|].Set(2)")]
    [InlineData("([|u.Age + 1|]).Set(u.Rank)")]
    [InlineData("[|Sql.Value(1)|].Set(2)")]
    public Task Only_a_column_can_be_set(string assignment) => Check.ReportsAsync("KEEL109", Blog.Update(assignment));

    [Fact]
    public Task A_column_of_a_relation_cannot_be_set() =>
        Check.ReportsAsync("KEEL109", Blog.Method("Assignment Rename(PostRelations p) => [|p.User.Name|].Set(name);"));

    [Theory]
    [InlineData("Equals", "CurrentCulture", "Ordinal")]
    [InlineData("StartsWith", "InvariantCultureIgnoreCase", "OrdinalIgnoreCase")]
    [InlineData("Like", "CurrentCultureIgnoreCase", "OrdinalIgnoreCase")]
    public Task A_culture_comparison_becomes_ordinal(string method, string wrong, string right) => Check.FixesAsync(
        "KEEL110",
        Blog.Where($"u.Name.{method}(name, [|StringComparison.{wrong}|])"),
        Blog.Where($"u.Name.{method}(name, StringComparison.{right})"));
}
