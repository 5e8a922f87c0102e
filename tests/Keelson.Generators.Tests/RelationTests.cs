namespace Keelson.Generators.Tests;

public class RelationTests
{
    [Theory]
    [InlineData("string CarrierId", "", "", "carrier_id")]
    [InlineData("string PalletId", "", "", "pallet_id")]
    [InlineData("string CarrierCode", "", "", "carrier_code")]
    [InlineData("string On", ", ForeignKey(\"On\")", "", "on")]
    [InlineData("string On", "", ", ForeignKey(\"On\")", "on")]
    [InlineData("[property: ForeignKey(\"Carrier\")] string On", "", "", "on")]
    public void Both_ends_of_a_relation_find_one_foreign_key(string column, string onOne, string onMany, string name)
    {
        var build = Build.Of($"""
            [Entity] public partial record Pallet([property: Key] string Code, [property: HasMany{onMany}] IReadOnlyList<Crate>? Crates);
            [Entity] public partial record Crate(long Id, {column}, [property: BelongsTo{onOne}] Pallet? Carrier);
            """).AssertClean();

        DefinitionTests.AssertJson(
            $$"""[{"columns":["{{name}}"],"table":"pallets","references":["code"]}]""",
            build.Definition("Crate")["foreignKeys"]);
        DefinitionTests.AssertJson(
            $$"""[{"table":"crates","columns":["{{name}}"],"references":["code"]}]""",
            build.Definition("Pallet")["referencedBy"]);
    }

    [Theory]
    [InlineData("int PlaceBay, int PlaceRow", "", "place_bay place_row")]
    [InlineData("int Row, int Bay", "", "bay row")]
    [InlineData("int Y, int X", ", ForeignKey(\"X, Y\")", "x y")]
    public void A_composite_foreign_key_is_in_the_order_of_the_key(string columns, string attribute, string names) => Assert.Equal(
        [names],
        Keys("Crate", "foreignKeys", $"""
            [Entity] public partial record Slot([property: Key] int Bay, [property: Key] int Row);
            [Entity] public partial record Crate(long Id, {columns}, [property: BelongsTo{attribute}] Slot? Place);
            """));

    [Fact]
    public void Naming_one_inverse_settles_the_other() => Assert.Equal(["to_id", "from_id"], Keys("Bay", "referencedBy", """
        [Entity] public partial record Bay(
            long Id, [property: HasMany, InverseProperty("To")] List<Move>? In, [property: HasMany] List<Move>? Out);
        [Entity] public partial record Move(
            long Id, long FromId, long ToId, [property: BelongsTo] Bay? From, [property: BelongsTo] Bay? To);
        """));

    [Fact]
    public void A_list_over_another_foreign_key_does_not_redirect_a_relation() => Assert.Equal(["from_id"], Keys("Move", "foreignKeys", """
        [Entity] public partial record Bay(long Id, [property: HasMany, ForeignKey("ToId")] List<Move>? In);
        [Entity] public partial record Move(long Id, long FromId, long ToId, [property: BelongsTo] Bay? From);
        """));

    [Fact]
    public void An_entity_can_refer_to_itself() => Assert.Equal(["manager_id"], Keys("Worker", "referencedBy", """
        [Entity]
        public partial record Worker(
            long WorkerId, long? ManagerId, [property: BelongsTo] Worker? Manager, [property: HasMany] List<Worker>? Team);
        """));

    [Fact]
    public void A_relation_with_no_inverse_follows_References() => Assert.Equal(["on"], Keys("Crate", "referencedBy", """
        [Entity] public partial record Crate(long Id, [property: HasOne] Label? Label);
        [Entity] public partial record Label(long Id, [property: References<Crate>] long On);
        """));

    [Fact]
    public void A_foreign_key_that_is_declared_twice_is_defined_once_with_its_rule() => DefinitionTests.AssertJson(
        """[{"columns":["pallet_id"],"table":"pallets","references":["id"],"onDelete":"SetNull"}]""",
        Build.Of("""
            [Entity] public partial record Pallet(long Id);
            [Entity] public partial record Crate(
                long Id,
                [property: References<Pallet>(OnDelete = DeleteRule.SetNull)] long? PalletId,
                [property: BelongsTo] Pallet? Pallet);
            """).AssertClean().Definition("Crate")["foreignKeys"]);

    [Fact]
    public void A_target_in_another_assembly_keeps_its_own_names_and_storage()
    {
        var library = Build.Of(
            """
            [assembly: Naming(NamingStyle.AsWritten)]
            public abstract class Row<T> { public T Id { get; private set; } = default!; }
            public readonly record struct PalletId(Guid Value);
            [Entity(Schema = "yard")] public partial class Pallet : Row<PalletId>;
            """,
            "Yard").ToReference();

        var crate = Build.Of(
            """
            [Entity] public partial class Crate : Row<long>
            {
                public PalletId? PalletId { get; set; }
                [BelongsTo] public Pallet? Pallet { get; set; }
            }
            """,
            library).AssertClean().Definition("Crate");

        DefinitionTests.AssertJson(
            """[{"columns":["pallet_id"],"table":"Pallets","schema":"yard","references":["Id"]}]""",
            crate["foreignKeys"]);
    }

    private static IEnumerable<string> Keys(string entity, string list, string source) =>
        Build.Of(source).AssertClean().Definition(entity)[list]!.AsArray().Select(key => string.Join(' ', key!["columns"]!.AsArray()));
}
