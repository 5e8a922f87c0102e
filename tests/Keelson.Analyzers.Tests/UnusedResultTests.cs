namespace Keelson.Analyzers.Tests;

public sealed class UnusedResultTests
{
    [Fact]
    public Task A_discarded_step_is_assigned() => Check.FixesAsync(
        "KEEL111", Blog.Method("[|query.Where(u => u.Active).Take(1)|];"), Blog.Method("query = query.Where(u => u.Active).Take(1);"));

    [Theory]
    [InlineData("[|db.Users.Where(u => u.Active)|];")]
    [InlineData("[|query.Select(u => u.Name)|];")]
    public Task A_discarded_step_with_no_variable_for_it_has_no_fix(string statement) =>
        Check.ReportsWithNoFixAsync("KEEL111", Blog.Method(statement));

    [Theory]
    [InlineData("_ = [|query.FirstOrDefaultAsync()|] == null;", "_ = await query.FirstOrDefaultAsync() == null;")]
    [InlineData("var u = db.Users.FindAsync(1); _ = [|u|] is not null;", "var u = await db.Users.FindAsync(1); _ = u is not null;")]
    public Task A_task_that_is_tested_for_null_is_awaited(string wrong, string right) =>
        Check.FixesAsync("KEEL112", Blog.Method(wrong), Blog.Method(right));

    [Fact]
    public Task A_task_that_may_be_absent_is_tested_freely() =>
        Check.CleanAsync(Blog.Method("var count = flag ? query.CountAsync() : null; _ = count is null;"));
}
