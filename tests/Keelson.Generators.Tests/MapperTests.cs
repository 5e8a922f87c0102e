using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Text.Json.Nodes;
using Keelson.Infrastructure;

namespace Keelson.Generators.Tests;

/// <summary>Runs the code that the generator wrote for this assembly.</summary>
public partial class MapperTests
{
    private static readonly DateTime Noon = new(2030, 1, 31, 12, 0, 0, DateTimeKind.Utc);

    private static readonly Plain Extremes = new(
        true, sbyte.MinValue, byte.MaxValue, short.MinValue, ushort.MaxValue, int.MinValue, uint.MaxValue, long.MinValue, ulong.MaxValue,
        1.5f, 0.1, 0.10m, 'é', "text", [1, 2], Guid.NewGuid(), Noon, Noon, new(2030, 1, 31), new(8, 15), TimeSpan.FromHours(-30));

    private static readonly Derived Full = new(
        200, 7, Grade.High, Grade.High, new(9), new("a"), new("https://example.com/"), Noon, new(2030, 1, 31), "{}");

    internal enum Grade : byte
    {
        Low,
        High = 200,
    }

    [Fact]
    public void Every_built_in_type_is_read_back_as_it_was_bound() =>
        Assert.Equal(Extremes, Read<Plain>(Bind<Plain, PlainColumns>(Extremes)));

    [Fact]
    public void Nullable_and_derived_types_are_read_back_as_they_were_bound()
    {
        var empty = new Derived(null, null, null, null, null, null, null, null, null, null);

        Assert.Equal(Full, Read<Derived>(Bind<Derived, DerivedColumns>(Full)));
        Assert.Equal(empty, Read<Derived>(Bind<Derived, DerivedColumns>(empty)));
    }

    [Fact]
    public void Values_are_bound_as_the_kinds_that_the_definition_declares()
    {
        Assert.Equal(Declared<Plain, PlainColumns>(), Bind<Plain, PlainColumns>(Extremes).Select(value => value.Type));
        Assert.Equal(Declared<Derived, DerivedColumns>(), Bind<Derived, DerivedColumns>(Full).Select(value => value.Type));
    }

    [Fact]
    public void Text_in_a_column_of_a_declared_SQL_type_is_left_for_the_engine_to_parse() =>
        Assert.True(Bind<Derived, DerivedColumns>(Full)[^1].IsUntyped);

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_number_too_wide_for_its_property_is_refused(int column)
    {
        var values = Bind<Derived, DerivedColumns>(Full);
        values[column] = SqlValue.Of((short)256);

        Assert.Throws<OverflowException>(() => Read<Derived>(values));
    }

    [Fact]
    public void Properties_with_no_public_setter_are_read_and_assigned()
    {
        SqlValue[] values = [SqlValue.Of(1L), SqlValue.Of("tag"), SqlValue.Of(2), SqlValue.Of(3), SqlValue.Of(4)];
        var assigned = Guarded.Create();
        for (var i = 0; i < values.Length; i++)
        {
            Mapper<Guarded, GuardedColumns>().Assign(assigned, i, values[i]);
        }

        Assert.All(
            [assigned, Read<Guarded>(values)],
            one => Assert.Equal((1L, "tag", 2, 3, 4), (one.Id, one.Tag, one.Init, one.GetOnly, one.Own)));
    }

    [Fact]
    public void A_composite_key_is_bound_in_the_order_of_its_declaration()
    {
        var values = new SqlValue[2];

        ((EntityMapper<Cell, CellColumns, (string Sheet, Number Row)>)Mapper<Cell, CellColumns>()).BindKey(("a", new(4)), values);

        Assert.Equal([SqlValue.Of("a"), SqlValue.Of(4)], values);
    }

    [Fact]
    public void A_projection_can_be_a_struct_with_get_only_members()
    {
        var tally = Read<Tally>([SqlValue.Of(3), SqlValue.Of((short)200)]);

        Assert.Equal((3, Grade.High), (tally.Count, tally.Grade));
    }

    [Fact]
    public void A_selected_projection_reads_each_member_as_its_expression_is_stored()
    {
        IColumns<Moment, MomentColumns> columns = Moment.Of(Sql.Value(Noon));
        var row = new StoredRow([SqlValue.Of(Noon)]);

        Assert.Equal(new(Noon), columns.Reader.Read(ref row, [0]));
        Assert.Equal(new(Noon), Read<Moment>([SqlValue.Of(new DateTimeOffset(Noon).ToUnixTimeSeconds())]));
    }

    [Fact]
    public void The_assembly_registers_its_definitions_and_codecs()
    {
        Assert.Contains(Mapper<Cell, CellColumns>().Definition, Assert.Single(Registry.Catalogs).GetDefinitions());
        Assert.Equal(SqlValue.Of(9), Members.CodecOf(Sql.Value(new Number(9))).Encode(new(9)));
        Assert.Equal(StoreType.Int16, Members.CodecOf(Sql.Value(Grade.High)).Type);
    }

    private static EntityMapper<T, TColumns> Mapper<T, TColumns>()
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns> => T.Mapper;

    private static IEnumerable<StoreType> Declared<T, TColumns>()
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns> =>
        JsonNode.Parse(T.Mapper.Definition)!["columns"]!.AsArray().Select(column => Enum.Parse<StoreType>((string)column!["type"]!));

    private static SqlValue[] Bind<T, TColumns>(T entity)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        var values = new SqlValue[T.Mapper.Width];
        T.Mapper.Bind(entity, values);
        return values;
    }

    // The row is reversed, to show that a reader goes by the positions that it is given.
    private static T Read<T>(SqlValue[] values)
        where T : IMapped<T>
    {
        var row = new StoredRow([.. Enumerable.Reverse(values)]);
        return T.Reader.Read(ref row, [.. Enumerable.Range(0, values.Length).Reverse()]);
    }

    [Entity(Keyless = true)]
    internal sealed partial record Plain(
        bool A, sbyte B, byte C, short D, ushort E, int F, uint G, long H, ulong I, float J, double K, decimal L, char M,
        string N, byte[] O,
        Guid P, DateTime Q, DateTimeOffset R, DateOnly S, TimeOnly T, TimeSpan U);

    [Entity(Keyless = true)]
    internal sealed partial record Derived(
        byte? Narrow,
        ulong? Wide,
        Grade? Numbered,
        [property: StoredAs(Storage.Text)] Grade? Named,
        Number? Wrapped,
        Code? Boxed,
        [property: ConvertWith<UriText>] Uri? Converted,
        [property: StoredAs(Storage.UnixMilliseconds)] DateTimeOffset? Counted,
        [property: StoredAs(Storage.Zoneless)] DateTime? Wall,
        [property: Column(TypeName = "json")] string? Json);

    internal abstract class Row<TId>
    {
        public TId Id { get; private set; } = default!;

        public string? Tag { get; }
    }

    [Entity]
    internal sealed partial class Guarded : Row<long>
    {
        private Guarded()
        {
        }

        public int Init { get; init; }

        public int GetOnly { get; }

        public int Own { get; private set; }

        public static Guarded Create() => new();
    }

    [Entity]
    internal sealed partial record Cell([property: Key] string Sheet, int Value, [property: Key] Number Row);

    [Projection]
    internal readonly partial struct Tally
    {
        public int Count { get; }

        public Grade Grade { get; init; }
    }

    [Projection]
    internal sealed partial record Moment([property: StoredAs(Storage.UnixSeconds)] DateTime At);

    internal readonly record struct Number(int Value);

    internal sealed record Code(string Text);

    internal sealed class UriText : IColumnConverter<Uri, string>
    {
        static string IColumnConverter<Uri, string>.ToStored(Uri value) => value.ToString();

        static Uri IColumnConverter<Uri, string>.FromStored(string stored) => new(stored);
    }
}
