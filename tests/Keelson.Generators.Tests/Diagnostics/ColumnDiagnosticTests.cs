namespace Keelson.Generators.Tests;

public class ColumnDiagnosticTests
{
    private const string Enums = "public enum Size { Small, Large } [Flags] public enum Marks { Fragile = 1 }";

    [Theory]
    [InlineData("public new int Equals { get; set; }")]
    [InlineData("public int ColumnNames { get; set; }")]
    [InlineData("public int CrateColumns { get; set; }")]
    public void A_column_cannot_have_a_name_that_generated_code_needs(string member) => Expect.OnMember("KEEL009", member);

    [Theory]
    [InlineData("public HashSet<string> Tags { get; } = [];")]
    [InlineData("public object? Extra { get; set; }")]
    [InlineData("public Index Place { get; set; }")]
    [InlineData("public unsafe int* Address { get; set; }")]
    [InlineData("public Crate? Parent { get; set; }")]
    [InlineData("[ForeignKey(\"Id\"), InverseProperty(\"Parent\")] public Crate? Parent { get; set; }")]
    [InlineData("public Point At { get; set; }")]
    [InlineData("public Tagged Code { get; set; }")]
    public void A_property_that_cannot_be_stored_is_told_the_three_ways_out(string member) => Assert.Matches(
        @"\[NotMapped\].*\[BelongsTo\].*\[ConvertWith",
        Expect.OnMember("KEEL010", member, """
            public record struct Point(int X, int Y);
            public record struct Tagged(int Value) { public string? Tag { get; init; } }
            """));

    [Fact]
    public void A_query_on_a_property_that_cannot_be_stored_adds_no_error() => Expect.Marked("""
        [Entity] public partial record Crate(long Id, Uri? Home); // KEEL010
        [Projection] public partial record Link(Uri? Home); // KEEL010
        static class Queries
        {
            static Task<List<Link>> Links(Database db) => db.Crates.Where(c => c.Home != null).Select(c => Link.Of(c.Home)).ToListAsync();
        }
        """);

    [Theory]
    [InlineData("[Column(\"ID\")] public int Bay { get; set; }")]
    [InlineData("[Indexed(Name = \"a\"), Unique(Name = \"a\")] public int Bay { get; set; }")]
    [InlineData("[Check(\"bay > 0\", Name = \"a\"), Check(\"bay < 9\", Name = \"a\")] public int Bay { get; set; }")]
    [InlineData("[RenamedFrom(\"a\")] public int Bay { get; set; } [RenamedFrom(\"a\")] public int Row { get; set; }")]
    public void A_name_is_used_once_in_a_table(string member) => Expect.OnMember("KEEL011", member);

    [Fact]
    public void A_public_field_is_not_passed_over_in_silence() => Expect.OnMember("KEEL012", "public int Bay; [NotMapped] public int Row;");

    [Theory]
    [InlineData("[Column(\"bay\")] public int Bay;")]
    [InlineData("[Indexed] public int Bay => 1;")]
    [InlineData("[Column(\"bay\")] internal int Bay { get; set; }")]
    [InlineData("[Key] public static int Bay { get; set; }")]
    [InlineData("[NotMapped, Unique] public int Bay { get; set; }")]
    [InlineData("[HasMany] public List<Crate>? Inner => null;")]
    [InlineData("public long? ParentId { get; set; } [BelongsTo, Indexed] public Crate? Parent { get; set; }")]
    public void A_column_attribute_needs_a_column(string member) => Expect.OnMember("KEEL013", member);

    [Theory]
    [InlineData("Column(\"\")", "int")]
    [InlineData("Column(\"a\\0b\")", "int")]
    [InlineData("Column(TypeName = \" \")", "int")]
    [InlineData("MaxLength(0)", "string?")]
    [InlineData("StringLength(-5)", "string?")]
    [InlineData("Digits(0)", "decimal")]
    [InlineData("Digits(2, 3)", "decimal")]
    [InlineData("Digits(40, 30)", "decimal")]
    [InlineData("Default", "int")]
    [InlineData("Default(null!)", "int?")]
    [InlineData("Default(1, Sql = \"1\")", "int")]
    [InlineData("Default(Sql = \"\")", "int")]
    [InlineData("Computed(\"\")", "int")]
    [InlineData("Collation(\"NOCASE\", Engine = \"SQLite\")", "string?")]
    [InlineData("SqlType(\"jsonb\", null!)", "string?")]
    [InlineData("Omit(0)", "int")]
    [InlineData("StoredAs((Storage)9)", "DateTime")]
    [InlineData("DatabaseGenerated((DatabaseGeneratedOption)9)", "int")]
    [InlineData("RenamedFrom(\"value\")", "int")]
    [InlineData("Indexed(\"ix_value\")", "int")]
    [InlineData("Indexed(Where = \"\")", "int")]
    [InlineData("Searchable", "int")]
    [InlineData("Searchable((SearchWeight)9)", "string?")]
    [InlineData("Searchable(Language = \"it's\")", "string?")]
    public void An_attributes_arguments_are_checked(string attribute, string type) => OnColumn("KEEL014", attribute, type);

    [Theory]
    [InlineData("Computed(\"1\"), Default(1)", "int")]
    [InlineData("Computed(\"1\"), DatabaseGenerated(DatabaseGeneratedOption.Identity)", "int")]
    [InlineData("StoredAs(Storage.Text), ConvertWith<object>", "Size")]
    public void Attributes_on_a_column_cannot_contradict_each_other(string attribute, string type) => OnColumn("KEEL015", attribute, type);

    [Theory]
    [InlineData("MaxLength(5)", "int")]
    [InlineData("Digits(5)", "double")]
    [InlineData("Digits(5)", "ulong")]
    [InlineData("Collation(\"C\")", "Guid")]
    [InlineData("StoredAs(Storage.Text)", "int")]
    [InlineData("StoredAs(Storage.Text)", "Marks")]
    [InlineData("StoredAs(Storage.Integer)", "DateTime")]
    [InlineData("StoredAs(Storage.UnixSeconds)", "DateOnly")]
    [InlineData("StoredAs(Storage.Zoneless)", "DateTimeOffset")]
    [InlineData("Omit(Writes.Update, WhenNull = true)", "int")]
    [InlineData("InverseProperty(\"Id\")", "int")]
    public void An_attribute_must_suit_the_columns_type(string attribute, string type) => OnColumn("KEEL016", attribute, type);

    [Fact]
    public void A_fault_in_an_enum_or_base_class_is_reported_once_however_many_use_it() => Expect.Marked("""
        [Flags, StoredAs(Storage.Text)] public enum Marks { Fragile = 1 } // KEEL016
        public class Row { public long Id { get; set; } [Digits(5)] public int Bay { get; set; } } // KEEL016
        [Entity] public partial class Crate : Row { public Marks Marks { get; set; } }
        [Entity] public partial class Pallet : Row { public Marks Marks { get; set; } }
        """);

    [Fact]
    public void A_fault_inherited_from_another_assembly_is_reported_on_the_entity() => Expect.Marked(
        "[Entity] public partial class Crate : Row; // KEEL010",
        Build.Of("public class Row { public long Id { get; set; } public Uri? Home { get; set; } }", "Shared").ToReference());

    [Theory]
    [InlineData("object", "Uri?")]
    [InlineData("UriText", "Version?")]
    [InlineData("UriVersion", "Uri?")]
    public void A_converter_must_turn_the_propertys_type_into_a_built_in_one(string converter, string type) =>
        Expect.OnMember("KEEL017", $"[ConvertWith<{converter}>] public {type} Value {{ get; set; }}", """
            public class UriText : IColumnConverter<Uri, string>
            {
                public static string ToStored(Uri value) => "";
                public static Uri FromStored(string stored) => new(stored);
            }

            public class UriVersion : IColumnConverter<Uri, Version>
            {
                public static Version ToStored(Uri value) => new();
                public static Uri FromStored(Version stored) => new("");
            }
            """);

    [Fact]
    public void The_converter_of_a_type_must_be_within_reach() => Expect.Marked("""
        [ConvertWith<Cents>] // KEEL017
        public struct Money
        {
            private class Cents : IColumnConverter<Money, long>
            {
                public static long ToStored(Money value) => 0;
                public static Money FromStored(long stored) => default;
            }
        }
        """);

    [Theory]
    [InlineData("Default(1)", "bool")]
    [InlineData("Default(256)", "byte")]
    [InlineData("Default(1.5)", "int")]
    [InlineData("Default(Size.Large)", "int")]
    [InlineData("Default(1)", "string?")]
    [InlineData("Default(\"four\"), MaxLength(3)", "string?")]
    [InlineData("Default(\"ab\")", "char")]
    [InlineData("Default(1.234), Digits(5, 2)", "decimal")]
    [InlineData("Default(1000), Digits(5, 2)", "decimal")]
    [InlineData("Default(double.NaN)", "double")]
    [InlineData("Default(1e300)", "float")]
    [InlineData("Default(\"xyz\")", "byte[]?")]
    [InlineData("Default(\"none\")", "Guid")]
    [InlineData("Default(\"now()\")", "DateTime")]
    [InlineData("Default(\"2030-02-30\")", "DateOnly")]
    [InlineData("Default(\"25:00\")", "TimeOnly")]
    [InlineData("Default(5)", "TimeSpan")]
    [InlineData("Default(Marks.Fragile)", "Size")]
    [InlineData("Default((Size)7), StoredAs(Storage.Text)", "Size")]
    [InlineData("Default(typeof(int))", "string?")]
    public void A_default_must_fit_its_column(string attribute, string type) => OnColumn("KEEL018", attribute, type);

    [Theory]
    [InlineData("Default(\"a\"), Default(Sql = \"'b'\")")]
    [InlineData("SqlType(\"json\", \"postgres\"), SqlType(\"jsonb\", \"postgres\")")]
    [InlineData("Collation(\"a\"), Collation(\"b\")")]
    [InlineData("Computed(\"'a'\", Engine = \"sqlite\"), Computed(\"'b'\", Engine = \"sqlite\")")]
    public void An_engine_gets_each_setting_once(string attribute) => OnColumn("KEEL019", attribute, "string?");

    [Theory]
    [InlineData("Omit(Writes.Insert)", "int")]
    [InlineData("Omit(Writes.Insert, WhenNull = true), Required", "int?")]
    [InlineData("DatabaseGenerated(DatabaseGeneratedOption.Identity)", "int")]
    [InlineData("DatabaseGenerated(DatabaseGeneratedOption.Computed)", "int")]
    public void A_required_column_that_inserts_leave_out_needs_a_default(string attribute, string type) =>
        OnColumn("KEEL023", attribute, type);

    [Fact]
    public void A_warning_can_be_suppressed_at_its_line() => Expect.Marked("""
        #pragma warning disable KEEL023
        [Entity] public partial record Crate(long Id, [property: Omit(Writes.Insert)] int Bay);
        """);

    [Theory]
    [InlineData(63, "")]
    [InlineData(64, "KEEL024")]
    public void At_most_63_columns_are_omitted_when_null(int count, string id) => Expect.Marked($$"""
        [Entity] public partial record Crate(long Id) // {{id}}
        {
            {{string.Concat(Enumerable.Range(0, count).Select(OptionalColumn))}}
        }
        """);

    [Fact]
    public void A_column_cannot_be_obsolete_as_an_error() => OnColumn("KEEL025", "Obsolete(\"Gone\", true)", "int");

    [Fact]
    public void A_row_version_is_refused_by_name() => OnColumn("KEEL027", "Timestamp", "byte[]?");

    private static string OptionalColumn(int i) => $"[Omit(Writes.Insert, WhenNull = true)] public int? C{i} {{ get; set; }}";

    private static void OnColumn(string id, string attribute, string type) =>
        Expect.OnMember(id, $"[{attribute}] public {type} Value {{ get; set; }}", Enums);
}
