using System.Text.Json.Nodes;

namespace Keelson.Tests.Manual;

#region filter-record
[Filter<User>]
public partial record UserFilter
{
    public bool? Active { get; init; }

    [Where(nameof(User.Age), FilterOperator.GreaterOrEqual)]
    public int? MinAge { get; init; }

    [Where(nameof(User.Id), SkipEmpty = true)]
    public long[]? Ids { get; init; }

    [Where(nameof(User.Name), FilterOperator.Contains)]
    [Where(nameof(User.Email), FilterOperator.StartsWith)]
    public string? Search { get; init; }
}
#endregion

#region json-filter-record
[Filter<Member>]
public partial record MemberFilter
{
    [Where("Settings.Theme.Name")] public string? Theme { get; init; }
    [Where("Extra.scores.chess", FilterOperator.Greater)] public int? ChessAbove { get; init; }
    [Where(nameof(Member.Roles), FilterOperator.Contains)] public string? Role { get; init; }
}
#endregion

#region nested-filter-record
[Filter<User>(Any = true)]
public partial record Audience(string? Email = null, UserFilter? Group = null);
#endregion

#region paged-filter-record
[Filter<User>]
public partial record UserSearch : UserFilter
{
    [Sort(nameof(User.Name), nameof(User.Age))] public string? Sort { get; init; }
    [Limit(Default = 20, Max = 100)] public int? Limit { get; init; }
    [Offset] public int? Offset { get; init; }
}
#endregion

#region patch-record
[Patch<User>]
public partial record UserPatch
{
    public Optional<string> Name { get; init; }
    public Optional<int?> Age { get; init; }
    [Sets(nameof(User.Active))] public Optional<bool> Enabled { get; init; }
}
#endregion

#region insert-record
[Insert<User>]
public partial record NewUser(string Email, string Name, Optional<int?> Age = default);
#endregion

public class RequestExamples
{
    [Theory, EveryEngine]
    public async Task Filtering_by_a_record(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region filter-by-record
        var query = db.Users.Filter(new UserFilter { MinAge = 18, Search = "a" });
        #endregion

        #region filter-by-nested-record
        var audience = db.Users.Filter(new Audience("alan@example.com", new() { Active = true, MinAge = 18 }));
        #endregion

        #region filter-by-paged-record
        var search = new UserSearch { Active = true, Sort = "-age", Offset = 1 };

        var page = db.Users.Filter(search);
        int total = await db.Users.CountAsync(search.Matches);
        #endregion

        Assert.Equal("Ada", (await query.SingleAsync()).Name);
        Assert.Equal(2, await audience.CountAsync());
        Assert.Equal(("Grace", 2), ((await page.SingleAsync()).Name, total));
        engine.Shows("filter-by-record", query.ToSql());
        engine.Shows("filter-by-nested-record", audience.ToSql());
        engine.Shows("filter-by-paged-record", page.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Filtering_inside_JSON(TestEngine engine)
    {
        var db = await engine.SyncedAsync("club");
        var scores = JsonNode.Parse("""{"scores":{"chess":1800}}""");
        await db.Members.InsertAsync(new Member { Settings = new(new("dark"), 3, [], []), Extra = scores, Roles = ["admin"] });

        var query = db.Members.Filter(new MemberFilter { Theme = "dark", Role = "admin" });

        Assert.Equal(1, await query.Filter(new MemberFilter { ChessAbove = 1500 }).CountAsync());
        engine.Shows("json-filter-record", query.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Patching(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region patch
        var patch = new UserPatch { Age = null, Enabled = false };    // Name is not given

        bool found = await db.Users.PatchAsync(1, patch);
        int count = await db.Users.Where(u => u.Age < 18).PatchAsync(patch);

        // With a value that the client does not choose:
        await db.Users.Where(u => u.Id == 2).UpdateAsync(u => [.. patch.ToAssignments(u), u.Email.Set("gone@example.com")]);
        #endregion

        Assert.Equal((true, 1), (found, count));
        Assert.Equal(3, await db.Users.CountAsync(u => u.Age == null && !u.Active && u.Name != ""));
    }

    [Theory, EveryEngine]
    public async Task Inserting(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region insert-by-record
        var signUp = new NewUser("edsger@example.com", "Edsger");

        User user = await db.Users.InsertAsync(u => [.. signUp.ToAssignments(u), u.Active.Set(true)]);
        #endregion

        Assert.Equal((4, "Edsger", null, true), (user.Id, user.Name, user.Age, user.Active));
    }

    [Theory, EveryEngine]
    public async Task Sorting_and_filtering_by_name(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region by-name
        var query = db.Users
            .FilterBy("active", "eq", "true")
            .FilterBy(["age:gte:18", "name:startswith:A"], allowed: u => [u.Name, u.Age])
            .SortBy("-age,name", allowed: u => [u.Name, u.Age.NullsLast()]);
        #endregion

        Assert.Equal("Ada", (await query.SingleAsync()).Name);
        engine.Shows("by-name", query.ToSql());
    }
}
