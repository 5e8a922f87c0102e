namespace Keelson.Generators.Tests;

public class RelationDiagnosticTests
{
    private const string Others = """
        [Entity] public partial record Pallet(long Id);
        [Entity] public partial record Slot([property: Key] int Bay, [property: Key] int Row);
        [Entity] public partial record Label(long Id, long CrateId);
        [Entity(Keyless = true)] public partial record Total(int Count);
        """;

    [Theory]
    [InlineData("[BelongsTo] public Uri? Home { get; set; }")]
    [InlineData("[HasOne] public List<Label>? Labels { get; set; }")]
    [InlineData("[HasMany] public Label? Label { get; set; }")]
    [InlineData("[HasMany] public Label[]? Labels { get; set; }")]
    [InlineData("[HasMany] public List<string>? Labels { get; set; }")]
    [InlineData("[References<Uri>] public long HomeId { get; set; }")]
    public void A_relation_leads_to_an_entity(string member) => Expect.OnMember("KEEL030", member, Others);

    [Theory]
    [InlineData("[HasMany] public List<Label> Labels { get; set; } = [];")]
    [InlineData("[HasOne] public Label Label { get; set; } = null!;")]
    public void A_relation_must_be_nullable(string member) => Expect.OnMember("KEEL031", member, Others);

    [Theory]
    [InlineData("[BelongsTo] public Pallet? Carrier { get; set; }", "'long CarrierId' to Crate")]
    [InlineData("[BelongsTo] public Slot? Place { get; set; }", "'int PlaceBay' and 'int PlaceRow' to Crate")]
    [InlineData("[HasMany] public List<Pallet>? Pallets { get; set; }", "'long CrateId' to Pallet")]
    public void A_relation_with_no_foreign_key_is_told_what_to_add(string member, string advice) =>
        Assert.Contains(advice, Expect.OnMember("KEEL032", member, Others), StringComparison.Ordinal);

    [Fact]
    public void An_entitys_own_key_is_not_taken_for_its_parents() => Expect.Marked("""
        [Entity] public partial record Worker(long WorkerId, [property: BelongsTo] Worker? Manager); // KEEL032
        """);

    [Fact]
    public void Two_relations_do_not_share_a_key_that_is_named_after_their_target() => Expect.Marked($$"""
        [Entity]
        public partial record Move(long Id, long PalletId)
        {
            [BelongsTo] public Pallet? Pallet { get; set; }
            [BelongsTo] public Pallet? Spare { get; set; } // KEEL032
        }
        {{Others}}
        """);

    [Fact]
    public void A_missing_foreign_key_is_reported_at_one_end() => Expect.Marked("""
        [Entity] public partial record Pallet(long Id, [property: HasMany] List<Crate>? Crates);
        [Entity] public partial record Crate(long Id, [property: BelongsTo] Pallet? Pallet); // KEEL032
        """);

    [Theory]
    [InlineData("public int PalletId { get; set; } [BelongsTo] public Pallet? Pallet { get; set; }")]
    [InlineData("[References<Pallet>] public string? Code { get; set; }")]
    [InlineData("[References<Slot>] public int Bay { get; set; }")]
    public void A_foreign_key_has_the_types_of_the_key(string member) => Expect.OnMember("KEEL033", member, Others);

    [Fact]
    public void A_list_that_could_follow_two_foreign_keys_must_choose() => Expect.Marked("""
        [Entity] public partial record Bay(long Id, [property: HasMany] List<Move>? Moves); // KEEL034
        [Entity] public partial record Move(
            long Id, long FromId, long ToId, [property: BelongsTo] Bay? From, [property: BelongsTo] Bay? To);
        """);

    [Theory]
    [InlineData("[BelongsTo] public Total? Total { get; set; }")]
    [InlineData("[References<Total>] public int Count { get; set; }")]
    public void Nothing_refers_to_a_keyless_entity(string member) => Expect.OnMember("KEEL035", member, Others);

    [Theory]
    [InlineData("SetNull")]
    [InlineData("SetDefault")]
    public void A_delete_rule_needs_a_value_to_set(string rule) =>
        Expect.OnMember("KEEL036", $"[References<Pallet>(OnDelete = DeleteRule.{rule})] public long PalletId {{ get; set; }}", Others);

    [Theory]
    [InlineData("[BelongsTo, ForeignKey(\"Carrier\")] public Pallet? Pallet { get; set; }")]
    [InlineData("[HasMany, ForeignKey(\"Owner\")] public List<Label>? Labels { get; set; }")]
    [InlineData("[HasMany, InverseProperty(\"Crate\")] public List<Label>? Labels { get; set; }")]
    [InlineData("[ForeignKey(\"Pallet\")] public long PalletId { get; set; }")]
    public void The_names_in_a_relations_attributes_must_exist(string member) => Expect.OnMember("KEEL022", member, Others);

    [Theory]
    [InlineData("[HasOne, BelongsTo] public Label? Label { get; set; }")]
    [InlineData("[ForeignKey(\"Top\")] public long On { get; set; } [BelongsTo, ForeignKey(\"Id\")] public Pallet? Top { get; set; }")]
    public void A_relation_has_one_kind_and_one_foreign_key(string member) => Expect.OnMember("KEEL015", member, Others);
}
