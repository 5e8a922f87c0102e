using Microsoft.CodeAnalysis.CSharp;

namespace Keelson.Generators.Tests;

public class DeclarationDiagnosticTests
{
    [Fact]
    public void An_entity_that_is_not_partial_is_the_only_error_even_where_it_is_queried() => Expect.Marked("""
        [Entity]
        public class Crate // KEEL001
        {
            public long Id { get; set; }
        }

        static class Queries
        {
            static Task<List<Crate>> First(Database db) => db.Crates.Where(c => c.Id == 1).ToListAsync();
        }
        """);

    [Fact]
    public void A_type_that_contains_a_projection_must_be_partial() => Expect.Marked("""
        public class Reports // KEEL001
        {
            [Projection] public partial record Line(int Count);
        }
        """);

    [Theory]
    [InlineData("[Entity] public partial class Crate<T> { public long Id { get; set; } }")]
    [InlineData("public partial class Box<T> { [Entity] public partial record Crate(long Id); }")]
    [InlineData("[Entity] public abstract partial record Crate(long Id);")]
    [InlineData("[Entity] public static partial class Crate;")]
    [InlineData("[Entity] file partial record Crate(long Id);")]
    [InlineData("public partial class Box { [Entity] private partial record Crate(long Id); }")]
    [InlineData("[Entity, Obsolete(\"Gone\", true)] public partial record Crate(long Id);")]
    [InlineData("[Projection] public ref partial struct Line { public int Count { get; set; } }")]
    public void Some_kinds_of_type_cannot_be_mapped(string type) => Expect.Marked($"{type} // KEEL002");

    [Fact]
    public void An_older_language_version_is_named_as_the_cause()
    {
        var input = Build.Compile("[Entity] public partial record Crate(long Id);");
        var older = Build.Language.WithLanguageVersion(LanguageVersion.CSharp13);
        var trees = input.SyntaxTrees.Select(tree => CSharpSyntaxTree.ParseText(tree.GetText(), older, tree.FilePath));

        Assert.Equal("KEEL003", Assert.Single(new Build(input.RemoveAllSyntaxTrees().AddSyntaxTrees(trees)).Diagnostics).Id);
    }

    [Theory]
    [InlineData("[Entity] public partial class Crate(long key) { public long Id { get; } = key; }")]
    [InlineData("[Entity] public partial class Crate(int id) { public long Id { get; } = id; }")]
    [InlineData("[Entity] public partial class Crate { public Crate(out long id) => id = 0; public long Id { get; set; } }")]
    [InlineData("[Projection] public partial class Line(int count) { public int Count => count; public int Bay { get; set; } }")]
    public void A_constructor_must_take_only_what_the_columns_give(string type) => Expect.Marked($"{type} // KEEL004");

    [Theory]
    [InlineData("[Entity] public partial class Crate;")]
    [InlineData("[Projection] public partial class Line { public int Count => 1; }")]
    public void A_type_needs_a_column(string type) => Expect.Marked($"{type} // KEEL005");

    [Theory]
    [InlineData("public class CrateColumns;")]
    [InlineData("public class CrateTable;")]
    [InlineData("public partial record Crate { public int KeelsonMapper => 1; }")]
    public void A_users_declaration_cannot_take_a_generated_name(string rival) => Expect.Marked($"""
        [Entity] public partial record Crate(long Id);
        {rival} // KEEL006
        """);

    [Fact]
    public void A_projection_cannot_declare_Of() => Expect.Marked("[Projection] public partial record Share(int Part, int Of); // KEEL006");

    [Fact]
    public void Nested_entities_of_one_name_would_share_their_generated_types() => Expect.Marked("""
        public partial class North { [Entity] public partial record Crate(long Id); } // KEEL006
        public partial class South { [Entity] public partial record Crate(long Id); } // KEEL006
        """);

    [Theory]
    [InlineData("\"supports\"")]
    [InlineData("\"open\"")]
    [InlineData("\"2fa\"")]
    [InlineData("\"crate_table\"")]
    [InlineData("Property = \"CommitAsync\"")]
    [InlineData("Property = \"ToString\"")]
    [InlineData("Property = \"two words\"")]
    [InlineData("Property = \"\"")]
    public void A_table_property_must_be_a_name_that_is_free(string arguments) =>
        Expect.Marked($"[Entity({arguments})] public partial record Crate(long Id); // KEEL007");

    [Fact]
    public void Two_entities_in_one_namespace_cannot_share_a_table_property() => Expect.Marked("""
        [Entity] public partial record Crate(long Id);
        [Entity("crates", Schema = "old")] public partial record OldCrate(long Id); // KEEL008
        namespace Elsewhere { [Entity] public partial record Crate(long Id); }
        """);

    [Theory]
    [InlineData("[Entity(\" \", Property = \"Crates\")]")]
    [InlineData("[Entity(Schema = \"\")]")]
    [InlineData("[Entity, Model(\"\")]")]
    [InlineData("[Entity, Naming((NamingStyle)9)]")]
    [InlineData("[Entity, RenamedFrom(\"crates\")]")]
    [InlineData("[Entity, Check(\"\")]")]
    [InlineData("[Entity, Indexed]")]
    [InlineData("[Entity, Unique(\"Id\", \"Id\")]")]
    [InlineData("[Entity, Indexed(\"Id\", Descending = [\"Bay\"])]")]
    public void The_arguments_of_attributes_on_the_class_are_checked(string attributes) =>
        Expect.Marked($"{attributes} public partial record Crate(long Id, int Bay); // KEEL014");

    [Theory]
    [InlineData("[Entity, Projection]")]
    [InlineData("[Entity(\"crates\"), Table(\"boxes\")]")]
    [InlineData("[Entity(Schema = \"north\"), Table(\"crates\", Schema = \"south\")]")]
    public void Attributes_on_the_class_cannot_contradict_each_other(string attributes) =>
        Expect.Marked($"{attributes} public partial record Crate(long Id); // KEEL015");

    [Fact]
    public void An_index_names_only_columns() => Expect.Marked("""
        [Entity]
        [Indexed("bay")] // KEEL022
        public partial record Crate(long Id, int Bay);
        """);

    [Fact]
    public void What_describes_a_table_has_no_effect_on_a_projection() => Expect.Marked("""
        [Projection]
        [Indexed("Count")] // KEEL026
        public partial record Line([property: Unique] int Count); // KEEL026
        """);

    [Fact]
    public void What_the_compiler_refuses_gets_no_second_error() => Expect.Marked("""
        [Entity] public partial class Crate { public long Id { get; set; } }
        [Entity] public partial class Crate; // CS0579
        [Entity] public partial struct Box; // CS0592
        [Entity] public partial record Pallet(long Id, [property: Digits] decimal Fee); // CS7036
        """);
}
