namespace Keelson.Tests.Requests;

public class ByNameTests
{
    [Theory, EveryEngine]
    public async Task Names_sort_in_their_order_and_earlier_sorts_break_ties(TestEngine engine)
    {
        var db = await engine.YardAsync();
        var crates = db.Crates.OrderByDescending(c => c.Label);

        Assert.Equal("ebcad", await crates.SortBy("-weight,label").WordAsync());
        Assert.Equal("dacbe", await crates.SortBy(" Weight").WordAsync());
        Assert.Equal("edacb", await crates.SortBy("packed_at, +fee").WordAsync());
        Assert.Equal("edcba", await crates.SortBy(null).SortBy("").WordAsync());
        Assert.Equal("dce", await crates.Take(3).SortBy("weight").WordAsync());
        Assert.Equal("dabec", await crates.SortBy("bay", c => [c.Bay.NullsLast()]).WordAsync());
    }

    [Theory, EveryEngine]
    public async Task A_projection_is_sorted_and_filtered_by_its_own_names(TestEngine engine)
    {
        var db = await engine.YardAsync();
        var loads = db.Crates.Select(c => Load.Of(c.Label, c.Bay, 100 - c.Weight));

        Assert.Equal([new("a", 4, 90), new("d", 4, 100)], await loads.FilterBy("weight", "gt", "80").SortBy("weight").ToListAsync());
        Assert.EndsWith("Use one of: label, bay, weight.", Yard.Refusal(() => loads.SortBy("fee")));
    }

    [Theory, EveryEngine]
    public async Task Each_operator_means_what_it_does_in_a_lambda(TestEngine engine)
    {
        var db = await engine.YardAsync();
        (string Condition, string Labels)[] cases =
        [
            ("bay:eq:4", "ad"), ("bay:ne:4", "bce"), ("fee:lt:20.25", "ade"), ("fee:lte:20.25", "acde"), ("bay:gt:4", "b"),
            ("Bay:GTE:4", "abd"), ("bay:in:9,4", "abd"), ("bay:in:", ""), ("bay:nin:4", "bce"), ("bay:null:true", "ce"),
            ("owner:null:false", "abc"), ("owner:contains:ra", "c"), ("owner:startswith:a", ""), ("owner:endswith:a", "ab"),
            ("owner:ieq:ADA", "ab"), ("owner:icontains:RA", "c"), ("owner:istartswith:a", "ab"), ("owner:iendswith:E", "c"),
            ("owner:contains:_", ""), ("owner:eq:null", ""), ("sealed:eq:true", "e"),
        ];

        foreach (var (condition, labels) in cases)
        {
            Assert.Equal((condition, labels), (condition, await db.Crates.FilterBy([condition]).SetAsync()));
        }

        Assert.Equal("a", await db.Crates.FilterBy(["bay:eq:4", "weight:gt:0"]).SetAsync());
        Assert.Equal("abcde", await db.Crates.FilterBy(null).SetAsync());
    }

    [Theory, EveryEngine]
    public async Task A_value_reaches_the_database_only_as_a_parameter(TestEngine engine)
    {
        const string Label = "it's: 100%, \"x\" -- ;";
        var db = await engine.WithAsync(Crate.Of(Label), Crate.Of("other"));
        var query = db.Crates.FilterBy([$"label:eq:{Label}"]);

        Assert.Equal(Label, await query.WordAsync());
        Assert.Equal(db.Crates.Where(c => c.Label == "").ToSql(), query.ToSql());
    }

    [Theory, EveryEngine]
    public async Task A_refusal_names_what_is_allowed_and_hides_the_rest(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("Cannot sort by 'fee'. Use one of: label, bay.", Yard.Refusal(() => db.Crates.SortBy("-fee", c => [c.Label, c.Bay])));
        Assert.Equal("Cannot filter by 'fee'. Use one of: bay.", Yard.Refusal(() => db.Crates.FilterBy("fee", "eq", "1", c => [c.Bay])));
        Assert.Equal("Cannot sort by 'id'. No column is allowed.", Yard.Refusal(() => db.Crates.SortBy("id", _ => [])));
        Assert.StartsWith("Cannot sort by ''. Use one of: id, label, code,", Yard.Refusal(() => db.Crates.SortBy("id,")));
        Assert.StartsWith($"Cannot sort by 'a?{new string('b', 38)}'.", Yard.Refusal(() => db.Crates.SortBy("a\n" + new string('b', 99))));
        Assert.StartsWith("Cannot sort by bay twice.", Yard.Refusal(() => db.Crates.SortBy("bay,-Bay")));
        Assert.Equal(
            "Cannot filter weight with the operator 'contains'. Use one of: eq, ne, lt, lte, gt, gte, in, nin.",
            Yard.Refusal(() => db.Crates.FilterBy("weight", "contains", "1")));
        Assert.Contains("name:operator:value", Yard.Refusal(() => db.Crates.FilterBy(["bay=4"])));
        Assert.StartsWith("Cannot filter owner by that value.", Yard.Refusal(() => db.Crates.FilterBy("owner", "eq", null!)));
        Assert.Throws<ArgumentException>(() => db.Crates.SortBy("weight", c => [c.Weight + 1]));
    }
}
