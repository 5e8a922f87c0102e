namespace Keelson.Analyzers.Tests;

public sealed class NullTestTests
{
    [Theory]
    [InlineData("[|u.Nick ?? u.Name|]", "u.Nick.Coalesce(u.Name)")]
    [InlineData("[|u.Age ?? 0|]", "u.Age.Coalesce(0)")]
    [InlineData("[|u.Age + 1 ?? u.Age|]", "(u.Age + 1).Coalesce(u.Age)")]
    [InlineData("[|u.Rank ?? 0|]", "u.Rank")]
    public Task Null_coalescing_becomes_Coalesce(string wrong, string right) =>
        Check.FixesAsync("KEEL104", Blog.Select(wrong), Blog.Select(right));

    [Theory]
    [InlineData("_ = query.OrderBy(u => { var nick = u.Nick; return [|nick ?? u.Name|]; });")]
    [InlineData("_ = query.Select(u => u.Nick).OrderBy(nick => [|nick ?? name|]);")]
    [InlineData("_ = query.Select(u => (u.Nick, u.Name)).OrderBy(pair => [|pair.Item1 ?? pair.Item2|]);")]
    [InlineData("_ = posts.OrderBy(p => [|p.User.Nick ?? name|]);")]
    [InlineData("Expr<int?> OrZero(Expr<int?> value) => [|value ?? 0|];")]
    [InlineData("Expr<int?> OrZero(Expr<int?> value) => [|value ??= 0|];")]
    public Task A_column_is_followed_through_names(string statements) => Check.ReportsAsync("KEEL104", Blog.Method(statements));

    [Theory]
    [InlineData("[|u.Bio?.Trim()|] == name", "u.Bio.Trim() == name")]
    [InlineData("[|u.Bio?.Trim().ToLower()|] == name", "u.Bio.Trim().ToLower() == name")]
    [InlineData("[|u.Bio?.Length|] > 3", "u.Bio.Length > 3")]
    [InlineData("[|u?.Active|] == true", "u.Active == true")]
    public Task Conditional_access_becomes_a_dot(string wrong, string right) =>
        Check.FixesAsync("KEEL105", Blog.Where(wrong), Blog.Where(right));

    [Fact]
    public Task A_relation_is_not_accessed_conditionally() => Check.FixesAsync(
        "KEEL105",
        Blog.Method("_ = posts.Where(p => [|p.User?.Name|] == name);"),
        Blog.Method("_ = posts.Where(p => p.User.Name == name);"));

    [Theory]
    [InlineData("[|filter == null|] ? u.Active : filter", "filter is null ? u.Active : filter")]
    [InlineData("[|null != filter|] ? filter : u.Active", "filter is not null ? filter : u.Active")]
    public Task An_optional_expression_is_tested_with_a_pattern(string wrong, string right) =>
        Check.FixesAsync("KEEL107", Blog.Where(wrong), Blog.Where(right));

    [Theory]
    [InlineData("_ = query.Where(u => filter is null ? u.Active : filter && u.Active);")]
    [InlineData("_ = query.Where(u => filter ?? true);")]
    [InlineData("_ = query.Where(u => filter?.Negated() ?? u.Active);")]
    [InlineData("_ = query.Where(u => { Expr<bool>? all = null; all ??= u.Active; return all; });")]
    [InlineData("_ = query.Where(u => { var some = flag ? u.Active : null; return some ?? true; });")]
    [InlineData("_ = query.Where(u => { var some = u.Active; if (flag) { some = null; } return some ?? true; });")]
    [InlineData("_ = query.Where(u => names.Aggregate(filter, (all, n) => all is null ? u.Name == n : all || u.Name == n) ?? true);")]
    [InlineData("Expr<bool>? Build(UserColumns u) => null; _ = query.Where(u => Build(u) ?? true);")]
    [InlineData("Expr<int?> Checked(Expr<int?> value) => value ?? throw new ArgumentNullException(nameof(value)); _ = Checked(1);")]
    [InlineData("void Require(Expr<int?> value) { if (value is null) { throw new ArgumentNullException(); } } Require(1);")]
    [InlineData("void Require(Expr<int?> value) => ArgumentNullException.ThrowIfNull(value); Require(1);")]
    [InlineData("_ = query.OrderBy(u => { Expr? key = flag ? u.Name : null; return key == null ? u.Id : key; });")]
    [InlineData("_ = query.OrderBy(u => new Dictionary<string, Expr> { [name] = u.Name }.GetValueOrDefault(name) ?? u.Id);")]
    [InlineData("bool IsText(Expr key) => key is Expr<string>; _ = query.Where(u => IsText(u.Name));")]
    public Task A_variable_that_may_hold_no_expression_is_tested_freely(string statements) => Check.CleanAsync(
        Blog.Method(statements, "static class Own { public static Expr<bool> Negated(this Expr<bool> condition) => !condition; }"));

    [Fact]
    public Task A_field_that_may_hold_no_expression_is_tested_freely() => Check.CleanAsync("""
        class Builder
        {
            private Expr<bool>? _all;

            public void Add(Expr<bool> next) => _all = _all is not null ? _all && next : next;
        }
        """);
}
