namespace Keelson.Generators.Tests;

public class RelationKindTests
{
    [Theory]
    [InlineData("(References = \"Code\")", "")]
    [InlineData("", "(References = \"Code\")")]
    public void Either_end_may_name_the_unique_column_that_is_referred_to(string onOne, string onMany)
    {
        var build = Build.Of($"""
            [Entity] public partial record Pallet(long Id, [property: Unique] string Code, [property: HasMany{onMany}] List<Crate>? Crates);
            [Entity] public partial record Crate(long Id, string PalletCode, [property: BelongsTo{onOne}] Pallet? Pallet);
            """).AssertClean();

        DefinitionTests.AssertJson(
            """[{"columns":["pallet_code"],"table":"pallets","references":["code"]}]""", build.Definition("Crate")["foreignKeys"]);
        DefinitionTests.AssertJson(
            """[{"table":"crates","columns":["pallet_code"],"references":["code"]}]""", build.Definition("Pallet")["referencedBy"]);
    }

    [Fact]
    public void A_many_to_many_implies_its_pivots_foreign_key_and_a_polymorphic_relation_implies_none()
    {
        var build = Build.Of("""
            [Entity] public partial record Pallet(long Id);
            [Entity] public partial record Load(long Id, [property: References<Crate>] long What, long PalletId, int Count);
            [Entity] public partial record Note(long Id, string OnType, long OnId, [property: BelongsTo(Polymorphic = "On")] Crate? Crate);
            [Entity] public partial record Crate(
                long Id, [property: ManyToMany<Load>] List<Pallet>? Pallets, [property: HasMany(Polymorphic = "On")] List<Note>? Notes);
            """).AssertClean();

        DefinitionTests.AssertJson(
            """[{"table":"loads","columns":["what"],"references":["id"]}]""", build.Definition("Crate")["referencedBy"]);
        Assert.Null(build.Definition("Note")["foreignKeys"]);
    }

    [Fact]
    public void A_relation_may_be_get_only_and_lead_to_an_internal_entity() => Build.Of("""
        [Entity] internal partial record Note(long Id, long CrateId);
        [Entity] internal partial class Crate
        {
            public long Id { get; set; }
            [HasMany] public IEnumerable<Note>? Notes { get; }
            internal static Task<int> NotedAsync(Database db) => db.Crates.CountAsync(c => c.Notes.Any());
        }
        """).AssertClean();
}
