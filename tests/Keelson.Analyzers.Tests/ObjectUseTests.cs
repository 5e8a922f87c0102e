namespace Keelson.Analyzers.Tests;

public sealed class ObjectUseTests
{
    [Theory]
    [InlineData("[|u.Name.Equals(name)|]", "u.Name == name")]
    [InlineData("![|u.Name.Equals(u.Nick)|]", "u.Name != u.Nick")]
    [InlineData("[|name.Equals(u.Name)|]", "name == u.Name")]
    [InlineData("[|5.Equals(u.Rank)|]", "5 == u.Rank")]
    [InlineData("[|Equals(u.Age, null)|]", "u.Age == null")]
    [InlineData("[|object.Equals(u.Age, age ?? 1)|]", "u.Age == (age ?? 1)")]
    [InlineData("[|ReferenceEquals(u.Name, name)|] && u.Active", "u.Name == name && u.Active")]
    [InlineData("[|u.Name == (object)name|]", "u.Name == name")]
    [InlineData("[|(object)u.Name != null|]", "u.Name != null")]
    [InlineData("[|new[] { 1, 2 }.Cast<object>().Contains(u.Rank)|]", null)]
    [InlineData("[|u.Name.Equals(5)|]", null)]
    [InlineData("[|u.Name.Equals(new object())|]", null)]
    [InlineData("[|u.Equals(new User { Name = name })|]", null)]
    public Task Comparing_as_objects_is_an_error(string wrong, string? right) => right is null
        ? Check.ReportsWithNoFixAsync("KEEL101", Blog.Where(wrong))
        : Check.FixesAsync("KEEL101", Blog.Where(wrong), Blog.Where(right));

    [Fact]
    public Task A_relation_is_compared_with_null_by_its_own_operator() =>
        Check.CleanAsync(Blog.Method("_ = posts.Where(p => p.User != null);"));

    [Fact]
    public Task A_parameter_is_not_compared_with_a_plain_value() =>
        Check.ReportsAsync("KEEL101", Blog.Method("Expr<bool> Is(Expr<string> column) => [|column.Equals(name)|];"));

    [Theory]
    [InlineData("[|u.Name.ToString()|] == name", "u.Name == name")]
    [InlineData("""u.Bio == $"{[|u.Name|]} ({[|u.Nick|]})" """, """u.Bio == u.Name + " (" + u.Nick + ")" """)]
    [InlineData("""u.Bio == $"{{{age:D2}}}\"{[|u.Name|]}{name}" """, """u.Bio == "{" + $"{age:D2}" + "}\"" + u.Name + name """)]
    [InlineData("u.Bio == string.Concat([|u.Name|], name)", "u.Bio == u.Name + name")]
    [InlineData("[|u.Age.ToString()|] == name", null)]
    [InlineData("[|u.ToString()|] == name", null)]
    [InlineData("[|u.Name.GetHashCode()|] == 1", null)]
    [InlineData("""u.Name == $"{[|u.Age|]}" """, null)]
    [InlineData("""u.Name == "x" + [|u.Age|]""", null)]
    [InlineData("""u.Name == [|u.Age|] + "x" """, null)]
    [InlineData("""u.Name == string.Format("{0}{1}", [|u.Name|], [|u.Rank + 1|])""", null)]
    [InlineData("""u.Name == string.Join(",", [|u.Name|], [|u.Age|])""", null)]
    [InlineData("u.Rank == Convert.ToInt32([|u.Name|])", null)]
    public Task Using_an_expression_as_text_is_an_error(string wrong, string? right) => right is null
        ? Check.ReportsWithNoFixAsync("KEEL102", Blog.Where(wrong))
        : Check.FixesAsync("KEEL102", Blog.Where(wrong), Blog.Where(right));

    [Theory]
    [InlineData("_ = query.Where(u => { name += [|u.Age|]; return u.Active; });")]
    [InlineData("""_ = query.Where(u => { Console.WriteLine($"{[|u.Name|]}"); return u.Active; });""")]
    [InlineData("""_ = query.Where(u => { new System.Text.StringBuilder().Append($"a{[|u.Name|]}"); return u.Active; });""")]
    [InlineData("bool Test(object value) => true; _ = query.Where(u => Test([|u.Name|]));")]
    [InlineData("""string Show(Expr<int> value) => $"{[|value|]}";""")]
    [InlineData("""_ = query.OrderBy(u => Sql.Value($"{[|u.Name|]}".Length));""")]
    public Task Passing_an_expression_on_as_an_object_is_an_error(string statements) =>
        Check.ReportsAsync("KEEL102", Blog.Method(statements));

    [Fact]
    public Task A_program_without_Keelson_is_left_alone() => Check.CleanAsync(
        """
        class Expr<T>
        {
            public string Show(Expr<int> other) => other is null ? $"{this}" : other.ToString() ?? "";
        }
        """,
        Toolchain.Plain);
}
