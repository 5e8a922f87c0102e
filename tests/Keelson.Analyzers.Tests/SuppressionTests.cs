namespace Keelson.Analyzers.Tests;

public sealed class SuppressionTests
{
    [Theory]
    [InlineData("u.Bio == null || u.Bio.StartsWith(name)")]
    [InlineData("u.Bio == null || u.Bio.Trim().Length > 1 || u.Bio.Length == 0")]
    [InlineData("u.Age == null || u.Age.In(1, 2) || u.Age.Between(3, 4)")]
    [InlineData("u.Nick == null || u.Name == u.Nick.Trim()")]
    [InlineData("{ var bio = u.Bio; return bio == null || bio.Contains(name); }")]
    public Task A_column_that_was_compared_with_null_is_not_null(string condition) => Check.SuppressesAsync(Blog.Where(condition));

    [Theory]
    [InlineData("text == null || u.Name == text.Trim()")]
    [InlineData("text is null || u.Name == string.Intern(text)")]
    [InlineData("text != null && u.Name == string.Intern((text))")]
    [InlineData("text is { Length: > 0 } && u.Name == string.Intern(text)")]
    [InlineData("text is null or \"\" || u.Name == string.Intern(text)")]
    [InlineData("text?.Length > 0 && u.Name == string.Intern(text)")]
    [InlineData("string.IsNullOrEmpty(text) || u.Name == string.Intern(text)")]
    [InlineData("!string.IsNullOrWhiteSpace(text) && u.Name == string.Intern(text)")]
    [InlineData("!age.HasValue || u.Rank == age.Value")]
    [InlineData("age.HasValue && u.Rank == (int)age")]
    [InlineData("text == null || age == null || u.Active || (u.Name == string.Intern(text) && u.Rank == age.Value)")]
    [InlineData("u.Active && (text == null || u.Name == string.Intern(text))")]
    [InlineData("u.Active || text == null || u.Name == text.Trim()")]
    [InlineData("!(text == null || u.Active) && u.Name == text.Trim()")]
    [InlineData("search?.Text == null || u.Name == string.Intern(search.Text)")]
    [InlineData("search?.Inner?.Age is null || u.Rank == search.Inner.Age.Value")]
    [InlineData("!new Dictionary<int, string>().TryGetValue(1, out var found) || u.Name == string.Intern(found)")]
    [InlineData("filter is null || filter")]
    public Task A_guarded_variable_is_not_null(string condition) => Check.SuppressesAsync(Blog.Where(condition));

    [Theory]
    [InlineData("CS8602", "u.Name == [|text|].Trim()")]
    [InlineData("CS8602", "text != null || u.Name == [|text|].Trim()")]
    [InlineData("CS8602", "text == null && u.Name == [|text|].Trim()")]
    [InlineData("CS8602", "text == null | u.Name == [|text|].Trim()")]
    [InlineData("CS8602", "(text == null && u.Active) || u.Name == [|text|].Trim()")]
    [InlineData("CS8602", "(text == null || u.Active) && u.Name == [|text|].Trim()")]
    [InlineData("CS8602", "u.Name == [|text|].Trim() || text == null")]
    [InlineData("CS8604", "age == null || u.Name == string.Intern([|text|])")]
    [InlineData("CS8604", "u.Bio == null || u.Bio == string.Intern([|text|])")]
    [InlineData("CS8604", "search == null || u.Name == string.Intern([|search.Text|])")]
    [InlineData("CS8604", "u.Active && [|filter|]")]
    [InlineData("CS8629", "age.HasValue || u.Rank == [|age|].Value")]
    public Task Any_other_warning_stays(string id, string condition) => Check.ReportsAsync(id, Blog.Where(condition));

    // What the guard suppression rests on.
    [Fact]
    public void A_plain_guard_short_circuits_wherever_it_stands()
    {
        var onColumns = Sql.Value("a").StartsWith("b");
        var (yes, no, reached) = (true, false, 0);

        _ = yes || onColumns || Reach();
        _ = onColumns || yes || Reach();
        _ = onColumns && no && Reach();
        _ = !(onColumns || yes) && Reach();
        _ = ((no && onColumns) || (onColumns && no)) && Reach();
        Assert.Equal(0, reached);

        _ = onColumns || no || Reach();
        Assert.Equal(1, reached);

        Expr<bool> Reach() => Sql.Value(++reached) > 0;
    }
}
