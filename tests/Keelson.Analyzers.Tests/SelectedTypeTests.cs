namespace Keelson.Analyzers.Tests;

public sealed class SelectedTypeTests
{
    [Theory]
    [InlineData("_ = [|query.Select(u => new { u.Name })|];")]
    [InlineData("_ = [|query.Select(u => new List<int>())|];")]
    [InlineData("_ = [|from u in query where u.Active select new { u.Name }|];")]
    public Task Selecting_a_type_that_has_no_reader_is_an_error(string statement) => Check.ReportsAsync("KEEL113", Blog.Method(statement));

    [Fact]
    public Task The_variables_of_query_syntax_are_not() => Check.CleanAsync(Blog.Method(
        "_ = from u in query let shout = u.Name.ToUpper() join p in db.Posts on u.Id equals p.Id where u.Active select (shout, p.Title);"));
}
