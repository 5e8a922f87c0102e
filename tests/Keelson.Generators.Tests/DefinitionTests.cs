using System.Text.Json.Nodes;

namespace Keelson.Generators.Tests;

public class DefinitionTests
{
    [Theory]
    [InlineData("Category", "categories")]
    [InlineData("Day", "days")]
    [InlineData("OrderStatus", "order_statuses")]
    [InlineData("Address", "addresses")]
    [InlineData("Batch", "batches")]
    [InlineData("Analysis", "analyses")]
    [InlineData("SalesPerson", "sales_people")]
    [InlineData("Human", "humans")]
    [InlineData("Settings", "settings")]
    [InlineData("Equipment", "equipment")]
    [InlineData("SKU", "skus")]
    [InlineData("APIKey", "api_keys")]
    public void A_table_is_named_by_the_plural_of_its_entity(string entity, string table) =>
        Assert.Equal(table, (string?)Build.Of($"[Entity] public partial record {entity}(long Id);").Definition(entity)["name"]);

    [Theory]
    [InlineData("SnakeCase", "order_lines id url_path sha256_hash line1")]
    [InlineData("CamelCase", "orderLines id urlPath sha256Hash line1")]
    [InlineData("AsWritten", "OrderLines ID URLPath Sha256Hash Line1")]
    public void Names_follow_the_naming_style(string style, string names)
    {
        var table = Build.Of($"""
            [assembly: Naming(NamingStyle.{style})]
            [Entity] public partial record OrderLine(long ID, string URLPath, string Sha256Hash, string Line1);
            """).Definition("OrderLine");

        Assert.Equal(names, string.Join(' ', table["columns"]!.AsArray().Prepend(table).Select(node => node!["name"])));
    }

    [Fact]
    public void A_table_carries_everything_that_its_attributes_say() => AssertJson(
        """
        {"version":1,"entity":"Yard.Crate","model":"depot","name":"boxes","schema":"north","renamedFrom":"cases","unmanaged":true,
         "columns":[{"name":"crate_id","property":"CrateId","type":"Int32","identity":true},{"name":"no","property":"Bay","type":"Int32"}],
         "key":["crate_id"],
         "indexes":[{"columns":[{"name":"no"}]},
                    {"name":"ix","unique":true,"columns":[{"name":"no","descending":true},{"name":"crate_id"}],"where":"no > 0"}],
         "checks":[{"sql":"no < 99"},{"name":"ck","sql":"no >= 0","engine":"postgres"}]}
        """,
        Build.Of("""
            [assembly: Model("other")]
            namespace Yard;
            [Entity(Migrate = false), Table("boxes", Schema = "north"), Model("depot"), RenamedFrom("cases")]
            [Unique("Bay", "CrateId", Name = "ix", Descending = ["Bay"], Where = "no > 0")]
            [Check("no >= 0", Name = "ck", Engine = "postgres")]
            public partial record Crate(int CrateId, [property: Column("no"), Indexed, Check("no < 99")] int Bay);
            """).AssertClean().Definition("Yard.Crate"));

    [Theory]
    [InlineData("Keyless = true", true)]
    [InlineData("Keyless = true, Migrate = true", null)]
    public void A_keyless_table_is_unmanaged_unless_it_asks(string arguments, bool? unmanaged)
    {
        var table = Build.Of($"[Entity({arguments})] public partial record Total(long Id);").AssertClean().Definition("Total");

        Assert.Equal((unmanaged, null), ((bool?)table["unmanaged"], table["key"]));
    }

    [Theory]
    [InlineData("ulong", "", "'type':'Decimal','precision':20")]
    [InlineData("char?", "", "'type':'Text','nullable':true,'maxLength':1")]
    [InlineData("string?", "Required, Length(2, 9), StringLength(7)", "'type':'Text','maxLength':7")]
    [InlineData("string", "MaxLength, RenamedFrom('old')", "'type':'Text','renamedFrom':'old'")]
    [InlineData("decimal", "Digits(10, 2), Default(1.5)", "'type':'Decimal','precision':10,'scale':2,'default':{'*':'1.5'}")]
    [InlineData("string", "Column(TypeName = 'a'), SqlType('b', 'postgres')", "'type':'Text','sqlType':{'*':'a','postgres':'b'}")]
    [InlineData("string", "Collation('NOCASE', Engine = 'sqlite')", "'type':'Text','collation':{'sqlite':'NOCASE'}")]
    [InlineData("int", "Computed('a + b')", "'type':'Int32','computed':{'*':'a + b'}")]
    [InlineData("int", "Default(6), Default(Sql = 'f()', Engine = 'x')", "'type':'Int32','defaultSql':{'x':'f()'},'default':{'*':'6'}")]
    [InlineData("DateTime", "Column(TypeName = 'TIMESTAMP(3)')", "'type':'ZonelessDateTime','sqlType':{'*':'TIMESTAMP(3)'}")]
    [InlineData("DateTime", "Column(TypeName = 'timestamptz')", "'type':'DateTime','sqlType':{'*':'timestamptz'}")]
    [InlineData("bool", "Default(false)", "'type':'Boolean','default':{'*':'0'}")]
    [InlineData("string", "Default('')", "'type':'Text','default':{'*':''}")]
    [InlineData("byte[]", "Default(new byte[] { 1, 171 })", "'type':'Bytes','default':{'*':'01AB'}")]
    [InlineData("DayOfWeek", "Default(DayOfWeek.Friday)", "'type':'Int32','default':{'*':'5'}")]
    [InlineData("DayOfWeek", "Default(DayOfWeek.Friday), StoredAs(Storage.Text)", "'type':'Text','default':{'*':'Friday'}")]
    [InlineData("TimeSpan", "Default('00:00:01')", "'type':'TimeSpan','default':{'*':'10000000'}")]
    [InlineData("DateTime", "Default('2030-01-31T09:15+01:00')", "'type':'DateTime','default':{'*':'2030-01-31 08:15:00'}")]
    [InlineData("DateTime", "Default('1970-01-02'), StoredAs(Storage.UnixSeconds)", "'type':'Int64','default':{'*':'86400'}")]
    public void A_column_carries_its_stored_kind_and_settings(string type, string attributes, string expected)
    {
        var list = attributes.Length == 0 ? "" : $"[property: {attributes.Replace('\'', '"')}]";
        var table = Build.Of($"[Entity] public partial record Crate(long Id, {list} {type} Value);").AssertClean().Definition("Crate");

        AssertJson($"{{'name':'value','property':'Value',{expected}}}".Replace('\'', '"'), table["columns"]![1]);
    }

    [Fact]
    public void A_reference_type_without_annotations_is_nullable_unless_required_or_the_key()
    {
        var table = Build.Of("""
            #nullable disable
            [Entity] public partial record Crate(string Id, [Required] string Label, string Note);
            """).AssertClean().Definition("Crate");

        Assert.Equal([null, null, true], table["columns"]!.AsArray().Select(column => (bool?)column!["nullable"]));
    }

    [Fact]
    public void Only_public_properties_that_hold_data_are_columns_and_inherited_ones_come_first()
    {
        var table = Build.Of("""
            public class Row { public long Id { get; set; } [Column("named")] public virtual int Bay { get; set; } }

            [Entity]
            public partial class Crate : Row
            {
                public static int Count { get; set; }
                public string Label { get; } = "";
                public override int Bay { get; set; }
                public string Shout => Label + "!";
                public string Cached => field ??= Label + "?";
                [NotMapped] public int Scratch { get; set; }
                internal int Hidden { get; set; }
                public int this[int i] { get => i; set { } }
            }
            """).AssertClean().Definition("Crate");

        Assert.Equal(["id", "named", "label"], table["columns"]!.AsArray().Select(column => (string?)column!["name"]));
    }

    [Theory]
    [InlineData("short Id", "Key Identity")]
    [InlineData("Number Id", "Key Identity")]
    [InlineData("Guid Id", "Key GeneratedGuid")]
    [InlineData("Token Id", "Key GeneratedGuid")]
    [InlineData("string Id", "Key")]
    [InlineData("ulong Id", "Key")]
    [InlineData("DayOfWeek Id", "Key")]
    [InlineData("[property: DatabaseGenerated(DatabaseGeneratedOption.None)] long Id", "Key")]
    [InlineData("[property: DatabaseGenerated(DatabaseGeneratedOption.Identity), Default(Sql = \"f()\")] Guid Id", "Key OmitFromInsert")]
    [InlineData("[property: References<Pallet>] long Id", "Key")]
    [InlineData("[property: Key] long A, [property: Key] Guid B", "Key Key")]
    [InlineData(
        "string Id, [property: DatabaseGenerated(DatabaseGeneratedOption.Identity)] int? A",
        "Key Nullable OmitFromInsert OmitFromUpdate")]
    [InlineData(
        "string Id, [property: Omit(Writes.Insert, WhenNull = true), Omit(Writes.Update)] int? A",
        "Key Nullable OmitNullFromInsert OmitFromUpdate")]
    [InlineData("string Id, [property: Computed(\"1\"), ConcurrencyCheck] int A", "Key Computed ConcurrencyCheck")]
    public void Columns_take_part_in_writes_as_their_types_and_attributes_say(string members, string traits)
    {
        var code = Build.Of($"""
            [Entity] public partial record Crate({members});
            [Entity] public partial record Pallet(long Id);
            public record struct Number(int Value);
            public record Token(Guid Value);
            """).AssertClean().File("Crate.g.cs");

        var written = code.Split("ColumnTraits.").Skip(1).Select(rest => string.Concat(rest.TakeWhile(char.IsLetter)));
        Assert.Equal(traits, string.Join(' ', written));
    }

    internal static void AssertJson(string expected, JsonNode? actual) =>
        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), actual?.ToJsonString());
}
