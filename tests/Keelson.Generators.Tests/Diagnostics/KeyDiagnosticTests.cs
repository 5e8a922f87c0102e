namespace Keelson.Generators.Tests;

public class KeyDiagnosticTests
{
    [Fact]
    public void An_entity_needs_a_key_and_what_refers_to_it_adds_no_error() => Expect.Marked("""
        [Entity] public partial record Pallet(string Code); // KEEL020
        [Entity] public partial record Crate(long Id, [property: References<Pallet>] string Code);
        """);

    [Theory]
    [InlineData("long? Id")]
    [InlineData("[property: Key] string? Code")]
    [InlineData("[property: Computed(\"1\")] long Id")]
    [InlineData("[property: Default(Sql = \"nextval('s')\")] long Id")]
    public void A_key_is_never_null_and_has_one_source(string key) =>
        Expect.Marked($"[Entity] public partial record Crate({key}); // KEEL021");

    [Fact]
    public void A_keyless_entity_marks_no_key() =>
        Expect.Marked("[Entity(Keyless = true)] public partial record Total([property: Key] int Bay); // KEEL015");
}
