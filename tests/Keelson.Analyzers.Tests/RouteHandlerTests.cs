using Microsoft.AspNetCore.Builder;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Keelson.Analyzers.Tests;

public sealed class RouteHandlerTests
{
    private static readonly Project Web = Toolchain.DeclaringModel.AddMetadataReferences(Toolchain.FrameworkOf(typeof(WebApplication)));

    private static readonly Project Aot = Web.AddAnalyzerConfigDocument(
        ".globalconfig",
        SourceText.From("is_global = true\nbuild_property.EnableRequestDelegateGenerator = true"),
        filePath: Path.GetFullPath(".globalconfig")).Project;

    [Theory]
    [InlineData("[|(Database db)|] => db.Users.ToListAsync()", "Task<List<User>> (Database db) => db.Users.ToListAsync()")]
    [InlineData("async [|(Database db)|] => await db.Users.FindAsync(1)", "async Task<User?> (Database db) => await db.Users.FindAsync(1)")]
    [InlineData("[|()|] => query.CountAsync(u => u.Active)", "Task<int> () => query.CountAsync(u => u.Active)")]
    [InlineData("async [|(Database db)|] => new { Count = await db.Users.CountAsync() }", null)]
    public Task A_result_that_depends_on_generated_members_needs_its_type_written(string wrong, string? right) => right is null
        ? Check.ReportsWithNoFixAsync("KEEL130", Route(wrong), Aot)
        : Check.FixesAsync("KEEL130", Route(wrong), Route(right), Aot);

    [Theory]
    [InlineData("() => 1")]
    [InlineData("""(Database db) => db.ScalarAsync<int>($"select 1")""")]
    [InlineData("async (Database db) => { await db.Users.DeleteAsync(1); }")]
    [InlineData("async (Database db) => { await db.Users.DeleteAsync(1); return Results.NoContent(); }")]
    [InlineData("async (Database db) => { List<User> all = await db.Users.ToListAsync(); return all; }")]
    public Task A_result_that_does_not_is_left_alone(string handler) => Check.CleanAsync(Route(handler), Aot);

    [Fact]
    public Task Without_the_route_generator_nothing_is_needed() => Check.CleanAsync(Route("(Database db) => db.Users.ToListAsync()"), Web);

    private static string Route(string handler) => $$"""
        using Microsoft.AspNetCore.Builder;
        using Microsoft.AspNetCore.Http;

        static class Routes
        {
            static void Map(WebApplication app, Database shared)
            {
                var query = shared.Users.AsQuery();
                app.MapGet("/", {{handler}});
            }
        }
        """;
}
