using System.Text.Json;
using System.Text.Json.Serialization;

namespace Keelson.Tests.Requests;

/// <summary>All JSON here goes through a generated context, which knows the records but not the types inside their members.</summary>
public partial class OptionalTests
{
    [Fact]
    public void Not_given_differs_from_null_and_has_no_value()
    {
        Optional<int?> absent = default, nothing = null, four = 4;

        Assert.Equal((false, true, true), (absent.IsGiven, nothing.IsGiven, four.IsGiven));
        Assert.NotEqual(absent, nothing);
        Assert.Equal([9, null, 4], [absent.Or(9), nothing.Or(9), four.Or(9)]);
        Assert.Equal("not given, null, 4", $"{absent}, {nothing}, {four}");
        Assert.Throws<InvalidOperationException>(() => absent.Value);
    }

    [Fact]
    public void JSON_tells_an_absent_member_from_null()
    {
        Assert.Equal(new(), Read("{}"));
        Assert.Equal(new() { Bay = null, Keeper = null }, Read("""{"bay":null,"keeper":null}"""));
        Assert.Equal(new() { Bay = 4, Label = "a", Sealed = false }, Read("""{"bay":4,"label":"a","sealed":false}"""));
        Assert.Equal(new(default(Optional<string?>)), JsonSerializer.Deserialize("{}", Json.Default.BerthPatch));
    }

    [Fact]
    public void The_value_is_read_with_the_options_and_converters_of_the_context()
    {
        Assert.Equal(new() { Bay = 4 }, Read("""{"bay":"4"}"""));
        Assert.Equal(Grade.Best, JsonSerializer.Deserialize("""{"grade":"Best"}""", Json.Default.Marks)!.Grade);
    }

    [Theory]
    [InlineData("""{"sealed":null}""", "$.sealed")]
    [InlineData("""{"label":"a","bay":[1]}""", "$.bay")]
    public void A_wrong_value_is_a_JSON_error_at_its_path(string json, string path) =>
        Assert.Equal(path, Assert.Throws<JsonException>(() => Read(json)).Path);

    [Fact]
    public void A_type_of_the_user_that_the_context_lacks_is_named()
    {
        var failure = Assert.Throws<InvalidOperationException>(() => JsonSerializer.Deserialize("""{"handling":1}""", Json.Default.Marks));

        Assert.Contains("[JsonSerializable(typeof(Handling?))]", failure.Message);
    }

    [Fact]
    public void What_is_not_given_is_left_out_of_JSON_and_never_written_as_null()
    {
        var patch = new CratePatch { Bay = null, Sealed = false };
        var writingAll = new Json(new JsonSerializerOptions());

        Assert.Equal("""{"bay":null,"sealed":false}""", JsonSerializer.Serialize(patch, Json.Default.CratePatch));
        var failure = Assert.Throws<InvalidOperationException>(() => JsonSerializer.Serialize(patch, writingAll.CratePatch));
        Assert.Contains("WhenWritingDefault", failure.Message);
    }

    private static CratePatch Read(string json) => JsonSerializer.Deserialize(json, Json.Default.CratePatch)!;

    private sealed record Marks(Optional<Grade> Grade, Optional<Handling?> Handling);

    [JsonSourceGenerationOptions(
        JsonSerializerDefaults.Web, UseStringEnumConverter = true, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault)]
    [JsonSerializable(typeof(CratePatch))]
    [JsonSerializable(typeof(BerthPatch))]
    [JsonSerializable(typeof(Marks))]
    [JsonSerializable(typeof(Grade))]
    private sealed partial class Json : JsonSerializerContext;
}
