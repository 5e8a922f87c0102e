using System.Globalization;

namespace Keelson.Generators.Tests;

public class RandomModelTests
{
    private const string Declarations = """
        [Entity] public partial record Pallet(long Id);
        public enum Size : ulong { Small, Huge = ulong.MaxValue }
        public record struct Number(short Value);
        public record Code(string Text);
        public class Cents : IColumnConverter<decimal, long>
        {
            public static long ToStored(decimal value) => 0;
            public static decimal FromStored(long stored) => 0;
        }

        """;

    private static readonly string[] Types =
    [
        "long", "long?", "byte", "ulong?", "char", "decimal", "decimal?", "string", "string?", "byte[]?", "Guid", "DateTime", "DateTime?",
        "DateTimeOffset?", "Size", "Size?", "Number", "Number?", "Code", "Code?", "Pallet?", "List<Pallet>?", "(int, int)", "dynamic",
    ];

    private static readonly string[] Attributes =
    [
        "", "", "", "", "", "", "", "", "[Key]", "[Required]", "[NotMapped]", "[MaxLength(5)]", "[Digits(9, 2)]", "[Unique]",
        "[Default(1)]", "[Default(Sql = \"f()\")]", "[Computed(\"1\")]", "[Column(TypeName = \"timestamp\")]", "[StoredAs(Storage.Text)]",
        "[StoredAs(Storage.UnixSeconds)]", "[ConvertWith<Cents>]", "[Omit(Writes.Update, WhenNull = true)]", "[References<Pallet>]",
        "[BelongsTo]", "[HasMany]", "[ForeignKey(\"Id\")]", "[DatabaseGenerated(DatabaseGeneratedOption.Identity)]",
    ];

    private static readonly string[] Accessors = ["{ get; set; }", "{ get; init; }", "{ get; }", "{ get; private set; }", "=> default!;"];

    private static readonly string[] Kinds =
    [
        "[Entity] public partial class", "[Entity(Keyless = true)] internal partial record", "[Projection] public partial class",
        "[Projection] public partial record struct",
    ];

    [Fact]
    public void No_mix_of_types_and_attributes_gives_an_error_in_generated_code()
    {
        var random = new Random(2);
        var models = Enumerable.Range(0, 150).Select(i => $"{Pick(Kinds)} T{i} {{ {Property("Id")} {Property("PalletId")} }}\n");

        var build = Build.Of(Declarations + string.Concat(models));

        var inGeneratedCode = build.Diagnostics.Where(one => one.Location.SourceTree?.FilePath != "/src/Model.cs");
        Assert.Empty(inGeneratedCode.Select(one => $"{one.Location.GetLineSpan()}: {one.GetMessage(CultureInfo.InvariantCulture)}"));
        Assert.Contains(build.Result.GeneratedSources, source => source.HintName == "T149.g.cs");

        string Pick(string[] choices) => choices[random.Next(choices.Length)];

        string Property(string name) => $"{Pick(Attributes)} {Pick(Attributes)} public {Pick(Types)} {name} {Pick(Accessors)}";
    }
}
