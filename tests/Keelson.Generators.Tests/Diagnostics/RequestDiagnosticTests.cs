namespace Keelson.Generators.Tests;

public class RequestDiagnosticTests
{
    private const string Model = """
        [Entity]
        public partial class Crate
        {
            public long Id { get; set; }
            public required string Label { get; set; }
            public int? Bay { get; set; }
            [Default(true)] public bool Sealed { get; set; }
            [Computed("1")] public int Volume { get; set; }
            [Omit(Writes.Update)] public int? First { get; set; }
            [Omit(Writes.Insert)] public int? Last { get; set; }
            public string[] Tags { get; set; } = [];
            public System.Text.Json.Nodes.JsonNode? Notes { get; set; }
        }

        [Entity] public partial record Pallet(long Id);
        [Filter<Pallet>] public partial record PalletFilter(long? Id);
        [Filter<Crate>] public partial record Inner(long? Id);
        [Filter<Crate>] public partial record Paged([Limit] int? Limit);
        """;

    [Theory]
    [InlineData("KEEL081", "int? Bya", "The columns are: Id, Label, Bay")]
    [InlineData("KEEL081", "[Where(\"Bya\")] int? Bay", "Crate.Bya")]
    [InlineData("KEEL081", "[Sort(\"Label\", \"Bya\")] string? Sort", "Crate.Bya")]
    [InlineData("KEEL082", "string? Bay", "Declare it as int?, or as a list of int")]
    [InlineData("KEEL082", "int[]? Id", "long?")]
    [InlineData("KEEL082", "long?[]? Id", "list of long")]
    [InlineData("KEEL082", "Optional<long?> Id", "long?")]
    [InlineData("KEEL082", "[Where(FilterOperator.IsNull)] int? Bay", "bool?")]
    [InlineData("KEEL082", "PalletFilter? Pallet", "[Filter<Crate>]")]
    [InlineData("KEEL082", "[Limit] long? Limit", "int?")]
    [InlineData("KEEL082", "[Sort] string[]? Sort", "string?")]
    [InlineData("KEEL083", "[Where(FilterOperator.Contains)] int? Bay", "a text column")]
    [InlineData("KEEL083", "[Where(FilterOperator.Contains)] string[]? Label", "one text")]
    [InlineData("KEEL083", "[Where(FilterOperator.Less)] int[]? Bay", "one value")]
    [InlineData("KEEL083", "[Where(FilterOperator.Less)] bool? Sealed", "an order")]
    [InlineData("KEEL083", "[Where(FilterOperator.Less)] Optional<int?> Bay", "Optional")]
    [InlineData("KEEL083", "[Where(FilterOperator.IsNull)] bool? Label", "a nullable column")]
    [InlineData("KEEL083", "[Where(IgnoreCase = true)] int? Bay", "IgnoreCase")]
    [InlineData("KEEL083", "[Where(SkipEmpty = true)] int? Bay", "a list")]
    [InlineData("KEEL083", "[Where(FilterOperator.NotEqual)] Inner? Not", "instead of a filter")]
    [InlineData("KEEL083", "[Where(\"Id\")] Inner? Inner", "a column's name")]
    [InlineData("KEEL084", "[Sets(\"Bay\")] int? Bay", "[Where]")]
    [InlineData("KEEL084", "[Limit] int? Top, [Limit] int? Most", "Request.Top has it already")]
    [InlineData("KEEL084", "[Limit, Offset] int? Both", "another use")]
    [InlineData("KEEL084", "[Limit, Where] int? Bay", "another use")]
    [InlineData("KEEL084", "[property: NotMapped, Where] int? Bay", "[NotMapped]")]
    [InlineData("KEEL085", "List<Paged>? Pages", "[Limit]")]
    [InlineData("KEEL082", "[Where(FilterOperator.Contains)] int? Tags", "string?")]
    [InlineData("KEEL082", "[Where(\"Notes.day\")] DayOfWeek? Day", "a built-in type")]
    [InlineData("KEEL083", "[Where(FilterOperator.Less)] string[]? Tags", "an order")]
    [InlineData("KEEL090", "[Where(\"Label.Length\")] int? Length", "not JSON")]
    [InlineData("KEEL090", "[Where(\"Notes..a\")] int? A", "between")]
    [InlineData("KEEL014", "[Limit(Default = 5, Max = 4)] int? Limit", "at most the Max")]
    [InlineData("KEEL014", "[Where((FilterOperator)99)] int? Bay", "FilterOperator")]
    [InlineData("CS0246", "Unknown? Bay", "Unknown")]
    public void A_wrong_member_of_a_filter_is_one_error_at_its_line(string id, string member, string words) =>
        Assert.Contains(words, Check("Filter", id, member, "db.Crates.Filter(request)"));

    [Theory]
    [InlineData("KEEL081", "Optional<int> Bya", "[Sets(nameof(...))]")]
    [InlineData("KEEL082", "Optional<long> Bay", "Optional<int?>")]
    [InlineData("KEEL082", "Optional<string?> Label", "Optional<string>")]
    [InlineData("KEEL084", "[Where] Optional<int> Bay", "no filter")]
    [InlineData("KEEL086", "Optional<long> Id", "the key")]
    [InlineData("KEEL086", "Optional<int> Volume", "computed")]
    [InlineData("KEEL086", "Optional<int> First", "updates leave it out")]
    [InlineData("KEEL086", "Optional<int> Bay, [Sets(\"Bay\")] Optional<int> Place", "Request.Bay sets it already")]
    [InlineData("KEEL087", "string? Label", "Optional<string>")]
    [InlineData("KEEL087", "bool Sealed", "Optional<bool>")]
    public void A_wrong_member_of_a_patch_is_one_error_at_its_line(string id, string member, string words) =>
        Assert.Contains(words, Check("Patch", id, member, "db.Crates.PatchAsync(1, request)"));

    [Theory]
    [InlineData("KEEL082", "bool? Sealed", "bool or Optional<bool>")]
    [InlineData("KEEL086", "int Last", "inserts leave it out")]
    [InlineData("KEEL088", "Optional<string> Label", "[Default]")]
    public void A_wrong_member_of_an_insert_is_one_error_at_its_line(string id, string member, string words) =>
        Assert.Contains(words, Check("Insert", id, member, "db.Crates.UpdateAllAsync(request.ToAssignments)"));

    [Fact]
    public void A_record_is_partial_has_one_use_and_names_an_entity() => Expect.Marked($$"""
        {{Model}}
        [Filter<string>] public partial record OnText; // KEEL080
        [Filter<Crate>] public record Closed; // KEEL001
        [Patch<Crate>] public partial record Open<T>; // KEEL002
        [Patch<Crate>]
        [Insert<Crate>] // KEEL084
        public partial record Both;
        """);

    [Fact]
    public void A_member_that_cannot_be_read_is_not_passed_over() => Expect.Marked($$"""
        {{Model}}
        [Filter<Crate>]
        public partial class Request
        {
            public const int Most = 5;
            public long? Id; // KEEL089
            [Where] public static int? Bay { get; set; } // KEEL089
            public string? Label { set { } } // KEEL089
            public string Summary => "computed";
        }
        """);

    [Fact]
    public void A_path_is_checked_against_the_members_of_its_JSON_type() => Assert.Contains("Name one of: Width", Expect.Marked("""
        public record Size(int Width);

        [System.Text.Json.Serialization.JsonSerializable(typeof(Size))]
        abstract class Context() : System.Text.Json.Serialization.JsonSerializerContext(null)
        {
            public static Context Default => null!;
        }

        [Entity] public partial record Box(long Id, [property: Json<Context>] Size Size);

        [Filter<Box>]
        public partial record Request(
            [Where("Size.Width", FilterOperator.Less)] int? Below,
            [Where("Size.Width")] string? Text, // KEEL082
            [Where("Size.Width.More")] int? More, // KEEL090
            [Where("Size.width")] int? Width); // KEEL090
        """));

    [Fact]
    public void Records_may_be_nested_private_and_for_an_entity_of_another_assembly()
    {
        var library = Build.Of($"namespace Yard.@event;\n{Model}", "Library").ToReference();

        Build.Of(
            """
            using Yard.@event;

            partial class Routes
            {
                [Filter<Crate>]
                private partial record Search(int[]? Bay, [Where("Label")] string? row, [Where("Id")] long? @class, Inner? Inner);

                [Patch<Crate>]
                private partial struct Change
                {
                    public required string Label { get; init; }
                    [Sets("Bay")] public Optional<int> changes { get; init; }
                }

                [Insert<Crate>]
                private partial record Draft(Optional<long> Id, string Label, Optional<int?> Bay, Optional<bool> Sealed);

                static Task<int> Run(Database db, Search search, Change change) => db.Crates.Filter(search).PatchAsync(change);
            }
            """,
            library).AssertClean();
    }

    private static string Check(string kind, string id, string member, string use) => Expect.Marked($$"""
        {{Model}}
        [{{kind}}<Crate>]
        public partial record Request(
            {{member}}); // {{id}}

        static class Uses
        {
            static object Use(Database db, Request request) => {{use}};
        }
        """);
}
