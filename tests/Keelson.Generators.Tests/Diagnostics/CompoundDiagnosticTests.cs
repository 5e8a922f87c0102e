namespace Keelson.Generators.Tests;

public class CompoundDiagnosticTests
{
    // What System.Text.Json's generator would add is written out, since it does not run here.
    private const string Json = """
        public class Label { public List<Line>? Lines { get; set; } [System.Text.Json.Serialization.JsonIgnore] public int Hidden { get; } }
        public record struct Line(string Text, int? @class);
        public class Seal;

        [System.Text.Json.Serialization.JsonSerializable(typeof(Label))]
        public class AppJson() : System.Text.Json.Serialization.JsonSerializerContext(null)
        {
            public static AppJson Default { get; } = new();
            protected override System.Text.Json.JsonSerializerOptions? GeneratedSerializerOptions => null;
            public override System.Text.Json.Serialization.Metadata.JsonTypeInfo? GetTypeInfo(Type type) => null;
        }
        """;

    [Fact]
    public void A_context_must_list_the_type_or_one_that_contains_it()
    {
        Expect.OnMember("", "[Json<AppJson>] public Line? Line { get; set; }", Json);

        Assert.Contains(
            "[JsonSerializable(typeof(Seal))]", Expect.OnMember("KEEL060", "[Json<AppJson>] public Seal? Seal { get; set; }", Json));
    }

    [Fact]
    public void Only_the_members_that_are_serialized_have_paths() => Expect.Marked($$"""
        [Entity] public partial record Crate(long Id, [property: Json<AppJson>] Label Label);
        [Projection] public partial record Shown([property: Json<AppJson>] Label Label);

        static class Queries
        {
            static Expr<int?> Class(CrateColumns c) => c.Label.Lines.At(0).@class;
            static object Hidden(CrateColumns c) => c.Label.Hidden; // CS1061
        }

        {{Json}}
        """);

    [Fact]
    public void An_assembly_uses_the_paths_that_one_it_refers_to_has_declared() => Expect.Marked(
        """
        [Entity] public partial record Pallet(long Id, [property: Json<AppJson>] Label Label);

        static class Queries
        {
            static Expr<int> Lines(PalletColumns p, CrateColumns c) => p.Label.Lines.Count + c.Label.Lines.Count;
        }
        """,
        Build.Of($"[Entity] public partial record Crate(long Id, [property: Json<AppJson>] Label Label); {Json}", "Library").ToReference());

    [Fact]
    public void JSON_is_stored_in_no_second_way() => Assert.Contains(
        "[Json]", Expect.OnMember("KEEL015", "[Json<AppJson>, StoredAs(Storage.Text)] public Label? Label { get; set; }", Json));

    [Theory]
    [InlineData("KEEL061", "public List<string?>? Tags { get; set; }")]
    [InlineData("KEEL061", "public int?[]? Sizes { get; set; }")]
    [InlineData("KEEL062", "public ValueRange<double> Weights { get; set; }")]
    [InlineData("KEEL062", "[StoredAs(Storage.UnixSeconds)] public ValueRange<DateTime> Times { get; set; }")]
    [InlineData("KEEL063", "[Key] public int[] Parts { get; set; } = [];")]
    [InlineData("KEEL010", "public int[][]? Grid { get; set; }")]
    public void An_array_or_range_that_no_column_can_hold_is_reported(string id, string member) => Expect.OnMember(id, member);
}
