namespace Keelson.Generators.Tests;

public class AwkwardModelTests
{
    [Fact]
    public void Keywords_can_be_names() => Build.Of("""
        namespace @event.@class;

        [Entity(Property = "default")]
        public partial record @record([property: Key] int @int, [property: Key] int Class, string? @namespace, @enum value);

        [Projection] public partial record @struct(int Int, string? @string, string? Params);
        public enum @enum { @true }

        static class Queries
        {
            static Task<@record?> Find(Database db) => db.@default.FindAsync(@int: 1, @class: 2);
            static Task<List<@struct>> All(Database db) =>
                db.@default.Select(r => @struct.Of(r.@int, r.@namespace, r.@namespace)).ToListAsync();
        }
        """).AssertClean();

    [Fact]
    public void Members_and_types_can_have_the_names_that_generated_code_uses() => Build.Of("""
        namespace App;

        [Entity("column_names")]
        public partial record Table(
            [property: Key] int table, [property: Key] int Item1, [property: Key] int Rest, [property: Key] int CancellationToken,
            int Members, int Reader, int With, int Mapper, int Instance, int Json, int TableName, int row, int at, int System, int Keelson);

        [Entity("table_name")] public partial record Expr(long Id);
        [Entity(Property = "db")] public partial record Codecs(long Id);
        [Projection] public partial record Selected(int Members, int columns, int Width, int Instance, [property: Column("w")] int width);
        """).AssertClean();

    [Fact]
    public void Types_can_be_global_nested_internal_or_differ_only_by_case() => Build.Of("""
        [Entity] internal partial record Url(long Id, Kind Kind);
        [Entity("links")] internal partial record URL(long Id);
        internal enum Kind { Plain }

        internal partial interface IYard
        {
            public partial record struct Bay
            {
                [Entity] public sealed partial class Crate { public long Id { get; set; } public Kind Kind { get; set; } }
            }
        }

        public static partial class Reports
        {
            internal static Task Run(Database db) => db.Crates.Select(c => Line.Of(c.Id)).ToListAsync();

            [Projection] private readonly partial record struct Line(long Id);
            [Projection] private partial record Graded(Grade Grade);
            private enum Grade { Good }
        }

        public partial class OtherReports { [Projection] protected internal partial record Line(long Id); }
        """).AssertClean();

    [Fact]
    public void Obsolete_and_experimental_declarations_raise_no_warning() => Build.Of("""
        [Entity, Obsolete("Old", DiagnosticId = "APP001")]
        public partial class Crate
        {
            [Obsolete("For serializers", true)] public Crate() { }
            public Crate(long id) => Id = id;
            public long Id { get; }
            [Obsolete] public int Bay { get; init; }
            [System.Diagnostics.CodeAnalysis.Experimental("APP002")] public Size Size { get; set; }
        }

        [StoredAs(Storage.Text)] public enum Size : long { [Obsolete("Gone", true)] Tiny = long.MinValue, Small = -1, Little = Small }
        """).AssertClean();

    [Fact]
    public void Required_members_that_are_no_columns_do_not_stop_construction() => Build.Of("""
        [Entity]
        public partial class Crate(long id, string scratch, Crate? parent, int spare = 3)
        {
            [NotMapped] public required int Tally;
            public required long Id { get; init; } = id;
            public long? ParentId { get; set; } = spare;
            [NotMapped] public required string Scratch { get; set; } = scratch;
            [BelongsTo] public required Crate? Parent { get; set; } = parent;
        }
        """).AssertClean();

    [Fact]
    public void Entities_and_projections_can_inherit_from_each_other_and_from_generic_classes() => Build.Of("""
        public class Outer<TTag> where TTag : class?
        {
            public abstract class Row<TId> where TId : struct, IEquatable<TId>
            {
                public TId Id { get; init; }
                public TTag? Tag { get; private set; }
                public abstract string Name { get; set; }
                public virtual int Bay { get; init; }
            }
        }

        [Entity]
        public partial class Crate : Outer<string>.Row<Guid>
        {
            public override string Name { get; set; } = "";
            public override int Bay => base.Bay;
        }

        [Entity] public partial class ColdCrate : Crate { public new int Tag { get; set; } }
        [Projection] public partial record Line(int Count);
        [Projection] public partial record WideLine(int Count, int Width) : Line(Count);
        """).AssertClean();

    [Fact]
    public void Any_text_can_be_a_SQL_name()
    {
        var build = Build.Of("""
            [Entity("a \"b\" <c>\n", Property = "Odd")]
            public partial record Crate([property: Column("\\ é\u2028&📦")] long Id);
            """).AssertClean();

        Assert.Equal("a \"b\" <c>\n", (string?)build.Definition("Crate")["name"]);
        Assert.Equal("\\ é\u2028&📦", (string?)build.Definition("Crate")["key"]![0]);
    }

    [Fact]
    public void A_key_can_have_more_parts_than_one_tuple_holds() => Build.Of($"""
        [Entity] public partial record Cell({string.Join(", ", Enumerable.Range(0, 9).Select(i => $"[property: Key] int K{i}"))});
        """).AssertClean();
}
