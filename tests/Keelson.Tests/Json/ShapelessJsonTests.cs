using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keelson.Tests.Json;

public class ShapelessJsonTests
{
    private static readonly string[] Keys =
        ["", "a", "a.b", "a\"b", "a\\", "\\u0061", "it's", "'); --", "$", "[0]", "0", "*", "{a,b}", "é😀", "a\nb", " ", "?1", "null"];

    [Theory, EveryEngine]
    public async Task A_key_is_taken_literally_whatever_it_holds(TestEngine engine)
    {
        var db = await engine.WithAsync(Keys.Select(key => new Device { Notes = new JsonObject { [key] = 1 } }));

        foreach (var (at, key) in Keys.Index())
        {
            await db.FindsAsync(d => d.Notes.At(key) == 1, at + 1);
            await db.FindsAsync(d => d.Notes.HasKey(key), at + 1);

            var row = db.Devices.Where(d => d.Id == at + 1);
            await row.UpdateAsync(d => [d.Notes.At(key).Unset(), d.Notes.At("moved", key).Set(2)]);
            var expected = new JsonObject { ["moved"] = new JsonObject { [key] = 2 } };
            Assert.True(JsonNode.DeepEquals(expected, await row.Select(d => d.Notes).SingleAsync()), key);
        }

        Assert.Throws<ArgumentException>(() => db.Devices.Where(d => d.Notes.HasKey("a\0b")));
    }

    [Theory, EveryEngine]
    public async Task A_value_of_another_kind_is_null(TestEngine engine)
    {
        var db = await engine.WithNotesAsync(
            """{"v":5.0}""", """{"v":"5"}""", """{"v":5.5}""", """{"v":true}""",
            """{"v":[5]}""", """{"v":{"0":5}}""", """{"v":null}""", null);

        await db.FindsAsync(d => d.Notes.At("v").As<int>() != null, 1);
        await db.FindsAsync(d => d.Notes.At("v").As<decimal>() >= 5m, 1, 3);
        await db.FindsAsync(d => d.Notes.At("v").AsString() != null, 2);
        await db.FindsAsync(d => d.Notes.At("v").As<bool>() == true, 4);
        await db.FindsAsync(d => d.Notes.At("v", 0) != null, 5);
        await db.FindsAsync(d => d.Notes.At("v", "0") != null, 6);
        await db.FindsAsync(d => d.Notes.At("v").AsArray().Any(item => item.As<long>() > 4), 5);
        await db.FindsAsync(d => d.Notes.At("v") == null, 7, 8);
        await db.FindsAsync(d => d.Notes.HasKey("v"), 1, 2, 3, 4, 5, 6, 7);
    }

    [Theory, EveryEngine]
    public async Task Only_an_object_has_keys(TestEngine engine)
    {
        var db = await engine.WithNotesAsync("""{"a":1,"b":2}""", """{"b":1}""", """["a"]""", "\"a\"");

        await db.FindsAsync(d => d.Notes.HasKey("a"), 1);
        await db.FindsAsync(d => d.Notes.HasAnyKey("a", "b"), 1, 2);
        await db.FindsAsync(d => d.Notes.HasAllKeys("a", "b"), 1);
    }

    [Theory, EveryEngine]
    public async Task Containment_means_what_it_does_for_jsonb(TestEngine engine)
    {
        var db = await engine.WithNotesAsync("""{"a":{"b":[1,2,{"c":3}]},"n":null}""", "[1,[2,3],\"x\"]", "\"x\"", null);

        await db.FindsAsync(d => d.Notes.Contains("{}"), 1);
        await db.FindsAsync(d => d.Notes.Contains("""{"a":{"b":[{},2.0,2]},"n":null}"""), 1);
        await db.FindsAsync(d => d.Notes.Contains("""{"b":[1]}"""));
        await db.FindsAsync(d => d.Notes.Contains("""{"a":{"b":1}}"""));
        await db.FindsAsync(d => d.Notes.Contains("[[3]]"), 2);
        await db.FindsAsync(d => d.Notes.Contains("[3]"));
        await db.FindsAsync(d => d.Notes.Contains(JsonValue.Create("x")), 2, 3);
        await db.FindsAsync(d => d.Notes.Contains("[\"x\"]"), 2);
        await db.FindsAsync(d => d.Notes.At("a", "b").Contains("1"), 1);
        await db.FindsAsync(d => d.Notes.IsContainedBy("[\"x\",1,[3,2,4]]"), 2, 3);
        Assert.Throws<ArgumentException>(() => db.Devices.Where(d => d.Notes.Contains("{a")));
    }

    [Theory, EveryEngine]
    public async Task Elements_documents_and_typed_columns_take_paths_too(TestEngine engine)
    {
        const string Json = """{"at":["2030-01-31T21:00:00+09:00"]}""";
        using var document = JsonDocument.Parse(Json);
        var db = await engine.WithAsync(
            new() { Element = JsonElement.Parse(Json), Document = document, Config = new() { Port = 8 } }, new());
        List<JsonStep> path = ["at", 0];

        await db.FindsAsync(d => d.Element.At(path).As<DateTime>() == new DateTime(2030, 1, 31, 12, 0, 0, DateTimeKind.Utc), 1);
        await db.FindsAsync(d => d.Document.At(path) == d.Element.At(path) && d.Document != null, 1);
        await db.FindsAsync(d => d.Config.AsJson().Contains("""{"port":8}"""), 1);
    }
}
