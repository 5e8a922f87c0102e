using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Keelson.Tests.Manual;

#region json-model
[Entity("members"), Model("club")]
public partial class Member
{
    public long Id { get; set; }
    [Json<ClubJson>] public required Settings Settings { get; set; }
    public JsonNode? Extra { get; set; }
    public List<string> Roles { get; set; } = [];
}

public record Settings(Theme Theme, int Volume, List<string> Languages, Dictionary<string, int> Quotas);

public record Theme(string Name);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Settings))]
internal sealed partial class ClubJson : JsonSerializerContext;
#endregion

#region range-model
[Entity("stays"), Model("hotel")]
public partial record Stay(long Id, int Room, ValueRange<DateOnly> Nights);
#endregion

public class JsonExamples
{
    [Theory, EveryEngine]
    public async Task Typed_paths(TestEngine engine)
    {
        var db = await ClubAsync(engine);

        #region json-paths
        var themes = db.Members
            .Where(m => m.Settings.Languages.At(0) == "en" && m.Settings.Quotas.At("uploads") > 5)
            .OrderBy(m => m.Settings.Volume)
            .Select(m => m.Settings.Theme.Name);
        #endregion

        Assert.Equal(["dark"], await themes.ToListAsync());
        engine.Shows("json-paths", themes.ToSql());
    }

    [Theory, EveryEngine]
    public async Task No_fixed_shape(TestEngine engine)
    {
        var db = await ClubAsync(engine);
        var field = "height";

        #region json-shapeless
        var tall = db.Members
            .Where(m => m.Extra.At("fields", field).As<decimal>() > 1.8m)
            .Select(m => m.Id);
        #endregion

        #region json-tests
        var dark = db.Members
            .Where(m => m.Settings.AsJson().Contains("""{"theme": {"name": "dark"}}""") && m.Extra.HasKey("fields"))
            .Select(m => m.Id);
        #endregion

        Assert.Equal((1, 1), (await tall.SingleAsync(), await dark.SingleAsync()));
        engine.Shows("json-shapeless", tall.ToSql());
        engine.Shows("json-tests", dark.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Updates(TestEngine engine)
    {
        var db = await ClubAsync(engine);

        #region json-update
        await db.Members.Where(m => m.Id == 1).UpdateAsync(m =>
        [
            m.Settings.Theme.Name.Set("light"),
            m.Settings.Volume.Set(m.Settings.Volume + 1),
            m.Settings.Quotas.At("uploads").Unset(),
            m.Extra.At("seen", "tour").Set(true),
        ]);
        #endregion

        #region array-update
        await db.Members.Where(m => m.Id == 1).UpdateAsync(m => [m.Roles.Set(m.Roles.Remove("guest").Append("editor"))]);
        #endregion

        var member = await db.Members.SingleAsync();
        Assert.Equal(("light", 8, 0), (member.Settings.Theme.Name, member.Settings.Volume, member.Settings.Quotas.Count));
        Assert.True((bool?)member.Extra?["seen"]?["tour"]);
        Assert.Equal(["admin", "editor"], member.Roles);
    }

    [Theory, EveryEngine]
    public async Task Arrays(TestEngine engine)
    {
        var db = await ClubAsync(engine);

        #region array-tests
        var staff = db.Members
            .Where(m => m.Roles.Overlaps("admin", "editor") && m.Roles.Any(role => role.StartsWith("g")))
            .Select(m => m.Roles.Count);
        #endregion

        Assert.Equal(2, await staff.SingleAsync());
        engine.Shows("array-tests", staff.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Ranges(TestEngine engine)
    {
        var db = await engine.OpenAsync("hotel");
        Assert.SkipUnless(db.Supports(Capability.Ranges), "The engine has no ranges.");
        await db.SyncSchemaAsync();
        var arrival = new DateOnly(2030, 1, 31);
        await db.Stays.InsertAsync(new Stay(0, 12, ValueRange.Closed(arrival, arrival)));

        #region range-tests
        var wanted = ValueRange.ClosedOpen(arrival, arrival.AddDays(3));
        var taken = db.Stays.Where(s => s.Nights.Overlaps(wanted)).Select(s => (s.Room, s.Nights.Upper));
        #endregion

        Assert.Equal((12, arrival.AddDays(1)), await taken.SingleAsync());
        engine.Shows("range-tests", taken.ToSql());
    }

    private static async Task<Database> ClubAsync(TestEngine engine)
    {
        var db = await engine.SyncedAsync("club");
        await db.Members.InsertAsync(new Member
        {
            Settings = new(new("dark"), 7, ["en"], new() { ["uploads"] = 10 }),
            Extra = JsonNode.Parse("""{"fields": {"height": 1.85}}"""),
            Roles = ["guest", "admin"],
        });
        return db;
    }
}
