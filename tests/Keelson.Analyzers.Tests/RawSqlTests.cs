namespace Keelson.Analyzers.Tests;

public sealed class RawSqlTests
{
    [Theory]
    [InlineData("name = '[|{name}|]'", "name = {name}")]
    [InlineData("name like '%[|{name}|]%' and a = 'b'", """name like {"%" + name + "%"} and a = 'b'""")]
    [InlineData("name like '[|{age}|]%'", """name like {$"{age}" + "%"}""")]
    [InlineData("name like '[|{text ?? name}|]%'", """name like {(text ?? name) + "%"}""")]
    [InlineData("a = '[|{name}|]' or b = '[|{text}|]'", "a = {name} or b = {text}")]
    [InlineData("a > now() - interval '[|{age}|] days'", null)]
    [InlineData("a = '[|{name}|]-[|{text}|]'", null)]
    [InlineData("a = 'it''s [|{name}|]'", null)]
    [InlineData("""a = E'\\'[|{name}|]'""", null)]
    [InlineData("""\"[|{name}|]\" = 1""", null)]
    [InlineData("a = $tag$ [|{name}|] $tag$", null)]
    [InlineData("a = 1 -- and b = [|{name}|]", null)]
    [InlineData("a = 1 /* [|{name}|] */", null)]
    public Task A_hole_inside_quotes_is_an_error(string wrong, string? right) => right is null
        ? Check.ReportsWithNoFixAsync("KEEL120", Execute(wrong))
        : Check.FixesAsync("KEEL120", Execute(wrong), Execute(right));

    [Fact]
    public Task A_quote_is_followed_across_joined_strings() =>
        Check.ReportsAsync("KEEL120", Blog.Method("""await db.ExecuteAsync($"select '" + $"[|{name}|]'");"""));

    [Theory]
    [InlineData("a = 'x' and b = {name} and c = 'y'")]
    [InlineData("a = 'it''s' and b = '%' || {name} || '%'")]
    [InlineData("""a = 1 -- it's\n and b = {name} and c = ''""")]
    [InlineData("""/* it's */ \"o'clock\" = {name} and c = ''""")]
    [InlineData("a = '{Sql.Raw(name)}' and {Sql.Identifier(name)} = {age}")]
    [InlineData("a in {names} and b in {new int?[0]} and c = {new byte[0]} and d in {new[] { Role.Reader }}")]
    [InlineData("a = {Role.Reader} and b = {new TeamId(1)} and c = {(Guid?)null} and d = {DateOnly.MinValue}")]
    public Task Right_holes_raise_nothing(string sql) => Check.CleanAsync(Execute(sql));

    [Theory]
    [InlineData("new User { Name = name }")]
    [InlineData("(object)name")]
    [InlineData("search")]
    [InlineData("(1, 2)")]
    [InlineData("new object[] { 1 }")]
    [InlineData("new List<Author>()")]
    [InlineData("query.CountAsync()")]
    [InlineData("query")]
    public Task A_hole_must_be_storable(string value) => Check.ReportsAsync("KEEL121", Execute($"a = {{[|{value}|]}}"));

    [Theory]
    [InlineData("a = [|{DateTime.UtcNow:O}|]")]
    [InlineData("a = [|{age,5}|]")]
    public Task A_hole_has_no_format(string sql) => Check.ReportsAsync("KEEL122", Execute(sql));

    [Theory]
    [InlineData("""await db.QueryAsync<[|(string, int)|]>($"");""")]
    [InlineData("""await db.QueryFirstAsync<[|object|]>($"");""")]
    [InlineData("""await db.ScalarAsync<[|Author|]>($"");""")]
    [InlineData("""await db.ScalarAsync<[|Search|]>($"");""")]
    [InlineData("""_ = db.StreamAsync<[|Dictionary<string, object>|]>($"");""")]
    [InlineData("""await db.QueryAsync($"", row => row.Get<[|Author|]>(0));""")]
    public Task A_result_type_must_have_a_reader(string statement) => Check.ReportsWithNoFixAsync("KEEL123", Blog.Method(statement));

    [Theory]
    [InlineData("record Total(string Name, int Sum);", "[Projection]\npartial record Total(string Name, int Sum);")]
    [InlineData("class Total { public int N { get; set; } }", "[Projection]\npartial class Total { public int N { get; set; } }")]
    public Task A_plain_type_is_marked_as_a_projection(string plain, string marked) => Check.FixesAsync(
        "KEEL123",
        Blog.Method("""await db.QueryAsync<[|Total|]>($"");""", "\n" + plain),
        Blog.Method("""await db.QueryAsync<Total>($"");""", "\n" + marked),
        Toolchain.DeclaringModel);

    [Fact]
    public Task Right_result_types_raise_nothing() => Check.CleanAsync(Blog.Method(
        """
        await db.QueryAsync<User>($"");
        await db.QuerySingleAsync<Author>($"");
        await db.QueryAsync<Row>($"");
        await db.QueryAsync<string?>($"");
        await db.ScalarAsync<Role?>($"");
        await db.ScalarAsync<TeamId>($"");
        await db.ScalarAsync<byte[]?>($"");
        await db.ScalarAsync<Money>($"");
        await db.QueryAsync($"", row => new Search(row.Get<string>(0), row.Get<int[]>(1)[0]));
        Task<T> Any<T>() => db.ScalarAsync<T>($"");
        await Any<int>();
        """,
        """
        [ConvertWith<Money>]
        public class Money : IColumnConverter<Money, long>
        {
            public static long ToStored(Money value) => 0;
            public static Money FromStored(long stored) => new();
        }
        """));

    private static string Execute(string sql) => Blog.Method($"await db.ExecuteAsync($\"delete from users where {sql}\");");
}
