namespace Keelson.Analyzers.Tests;

public sealed class BranchTests
{
    [Theory]
    [InlineData("[|u.Age is null|]", "u.Age == null")]
    [InlineData("u.Active && [|u.Bio is not null|]", "u.Active && u.Bio != null")]
    [InlineData("[|u.Bio is { }|]", "u.Bio != null")]
    [InlineData("[|u.Age is >= 18 and < 65 or null|]", "u.Age >= 18 && u.Age < 65 || u.Age == null")]
    [InlineData("u.Active && [|u.Role is Role.Reader or Role.Editor|]", "u.Active && (u.Role == Role.Reader || u.Role == Role.Editor)")]
    [InlineData("[|u is { Age: null, Bio: not null }|]", "u.Age == null && u.Bio != null")]
    [InlineData("[|u.Bio is { } bio|] && bio == name", null)]
    [InlineData("[|u.Bio is string|]", null)]
    [InlineData("[|(u.Age, u.Bio) is (null, null)|]", null)]
    public Task A_pattern_becomes_operators(string wrong, string? right) => right is null
        ? Check.ReportsWithNoFixAsync("KEEL103", Blog.Where(wrong))
        : Check.FixesAsync("KEEL103", Blog.Where(wrong), Blog.Where(right));

    [Theory]
    [InlineData("_ = query.Select(u => [|u.Nick|] switch { null => u.Name, _ => u.Name });")]
    [InlineData("_ = query.Where(u => { switch ([|u.Age|]) { case null: return u.Active; default: return true; } });")]
    [InlineData("Expr<bool> Unknown(UserColumns u) => [|u is { Age: null }|];")]
    [InlineData("Expr<bool> Unknown(Expr<int?> value) => [|value is null|];")]
    [InlineData("_ = posts.Where(p => [|p.User is not null|]);")]
    public Task Any_match_on_a_column_is_an_error(string statements) => Check.ReportsAsync("KEEL103", Blog.Method(statements));

    [Theory]
    [InlineData("_ = query.Select(u => [|u.Active|] ? u.Name : u.Name);")]
    [InlineData("_ = query.Where(u => { if ([|u.Active && u.Rank > 1|]) { return true; } return false; });")]
    [InlineData("_ = query.Where(u => { while ([|!u.Active|]) { } return false; });")]
    [InlineData("_ = query.Where(u => { for (; [|u.Age == null|];) { } return false; });")]
    [InlineData("_ = query.Where(u => { do { } while ([|u.Active|]); return false; });")]
    [InlineData("_ = query.Where(u => age switch { 1 when [|u.Active|] => true, _ => false });")]
    [InlineData("_ = query.Where(u => { try { return true; } catch when ([|u.Active|]) { return false; } });")]
    public Task Branching_on_a_condition_is_an_error(string statements) => Check.ReportsAsync("KEEL106", Blog.Method(statements));

    [Theory]
    [InlineData("[|u.Active|] ? u.Name : name", "Sql.Case(u.Active, u.Name).Else(name)")]
    [InlineData("[|u.Active|] ? u.Id : [|u.Age > 1|] ? u.Id + 1 : 0", "Sql.Case(u.Active, u.Id).When(u.Age > 1, u.Id + 1).Else(0)")]
    public Task A_conditional_value_becomes_a_case(string wrong, string right) =>
        Check.FixesAsync("KEEL106", Blog.Select(wrong), Blog.Select(right));

    [Fact]
    public Task A_switch_expression_becomes_a_case() => Check.FixesAsync(
        "KEEL103",
        Blog.Select("[|u.Age|] switch { null => u.Id, > 1 => u.Id + 1, _ => 0 }"),
        Blog.Select("Sql.Case(u.Age == null, u.Id).When(u.Age > 1, u.Id + 1).Else(0)"));

    [Fact]
    public Task The_error_names_the_conditional_value() =>
        Check.SaysAsync("Sql.Case(condition, a).Else(b)", Blog.Select("u.Active ? u.Name : u.Name"));
}
