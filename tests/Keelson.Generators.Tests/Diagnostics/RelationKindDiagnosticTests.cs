namespace Keelson.Generators.Tests;

public class RelationKindDiagnosticTests
{
    private const string Others = """
        [Entity] public partial record Pallet(long Id, string Code, [property: Unique(Where = "id > 0")] string Tag);
        [Entity] public partial record Load(long Id, long CrateId, long PalletId, int Count);
        [Entity] public partial record Note(long Id, int OwnerType, long OwnerId);
        """;

    [Theory]
    [InlineData("Code")]
    [InlineData("Tag")]
    public void A_foreign_key_refers_to_something_unique(string name) => Expect.OnMember(
        "KEEL040",
        $"public string? Pallet{name} {{ get; set; }} [BelongsTo(References = \"{name}\")] public Pallet? Pallet {{ get; set; }}",
        Others);

    [Theory]
    [InlineData("[ManyToMany<Load>] public List<Note>? Notes { get; set; }", "refer to Note. Name them with To")]
    [InlineData("[ManyToMany<Note>] public List<Pallet>? Pallets { get; set; }", "refer to Crate. Name them with From")]
    [InlineData("[ManyToMany<Load>] public List<Crate>? Neighbours { get; set; }", "refer to Crate. Name them with To")]
    public void A_pivot_needs_a_foreign_key_to_each_side(string member, string advice) =>
        Assert.Contains(advice, Expect.OnMember("KEEL041", member, Others), StringComparison.Ordinal);

    [Theory]
    [InlineData("KEEL030", "[ManyToMany<Uri>] public List<Pallet>? Pallets { get; set; }")]
    [InlineData("KEEL030", "[ManyToMany<Load>] public Pallet? Pallet { get; set; }")]
    [InlineData("KEEL022", "[ManyToMany<Load>(To = \"Nothing\")] public List<Pallet>? Pallets { get; set; }")]
    [InlineData("KEEL033", "[ManyToMany<Load>(To = \"Count\")] public List<Pallet>? Pallets { get; set; }")]
    [InlineData("KEEL022", "[BelongsTo(References = \"Nothing\")] public Pallet? Pallet { get; set; }")]
    public void The_rules_of_plain_relations_hold_for_the_other_kinds(string id, string member) => Expect.OnMember(id, member, Others);

    [Theory]
    [InlineData("[HasMany(Polymorphic = \"Owner\")] public List<Note>? Notes { get; set; }")]
    [InlineData("[BelongsTo(Polymorphic = \"Owner\")] public Pallet? Pallet { get; set; }")]
    public void A_polymorphic_relation_needs_a_text_type_and_an_id(string member) =>
        Assert.Contains("'string OwnerType' and 'long OwnerId'", Expect.OnMember("KEEL042", member, Others), StringComparison.Ordinal);

    [Fact]
    public void A_polymorphic_relation_has_no_delete_rule() => Expect.Marked($"""
        [Entity] public partial record Photo(long Id, string OfType, long OfId,
            [property: BelongsTo(Polymorphic = "Of", OnDelete = DeleteRule.Cascade)] Pallet? Pallet); // KEEL043
        {Others}
        """);

    [Fact]
    public void A_relation_cannot_take_the_name_of_a_generated_member() =>
        Expect.OnMember("KEEL044", "[HasMany] public List<Load>? CrateColumns { get; set; }", Others);
}
