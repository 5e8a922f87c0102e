namespace Keelson.Tests.Requests;

public class FilterRecordTests
{
    [Theory, EveryEngine]
    public async Task Members_that_are_given_all_hold_and_null_ones_are_skipped(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("abcde", await FindAsync(db, new()));
        Assert.Equal("ab", await FindAsync(db, new() { Owner = "Ada" }));
        Assert.Equal("b", await FindAsync(db, new() { Owner = "Ada", MinWeight = 20, Below = 30 }));
        Assert.Equal("", await FindAsync(db, new() { Owner = "" }));
        Assert.Equal("abcd", await FindAsync(db, new() { Sealed = false }));
        Assert.DoesNotContain("WHERE", db.Crates.Filter(new CrateFilter()).ToSql());
    }

    [Theory, EveryEngine]
    public async Task Null_is_asked_for_by_an_Optional_or_a_null_test(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("ce", await FindAsync(db, new() { Bay = null }));
        Assert.Equal("ad", await FindAsync(db, new() { Bay = 4 }));
        Assert.Equal("de", await FindAsync(db, new() { Unowned = true }));
        Assert.Equal("abc", await FindAsync(db, new() { Unowned = false }));
    }

    [Theory, EveryEngine]
    public async Task An_empty_list_matches_nothing_unless_it_is_marked_to_be_skipped(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("abd", await FindAsync(db, new() { Bays = [4, 9] }));
        Assert.Equal("", await FindAsync(db, new() { Bays = [] }));
        Assert.Equal("bce", await FindAsync(db, new() { MaybeBays = [9, null] }));
        Assert.Equal("abcde", await FindAsync(db, new() { MaybeBays = [] }));
        Assert.Equal("cde", await FindAsync(db, new() { NotOwners = ["Ada"] }));
        Assert.Equal("abcde", await FindAsync(db, new() { NotOwners = [] }));
    }

    [Theory, EveryEngine]
    public async Task A_member_with_several_tests_needs_one_of_them_and_takes_text_literally(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("ab", await FindAsync(db, new() { Search = "A" }));
        Assert.Equal("b", await FindAsync(db, new() { Search = "A", MinWeight = 20 }));
        Assert.Equal("e", await FindAsync(db, new() { Search = "E" }));
        Assert.Equal("", await FindAsync(db, new() { Search = "%" }));
    }

    [Theory, EveryEngine]
    public async Task Nested_filters_keep_their_parentheses(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("acd", await FindAsync(db, new() { Either = new(Id: 3, Bay: 4) }));
        Assert.Equal("a", await FindAsync(db, new() { Owner = "Ada", Either = new(Id: 3, Bay: 4) }));
        Assert.Equal("bc", await FindAsync(db, new() { Either = new(Id: 3, Both: new() { Owner = "Ada", MinWeight = 20 }) }));
        Assert.Equal("ae", await FindAsync(db, new() { OneOf = [new() { Owner = "Ada", Bay = 4 }, null, new() { Sealed = true }] }));
        Assert.Equal("", await FindAsync(db, new() { OneOf = [] }));
    }

    [Theory, EveryEngine]
    public async Task A_member_that_is_not_nullable_always_applies_and_refuses_null(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("a", await db.Crates.Filter(new OwnedCrates("Ada", 0)).SetAsync());
        Assert.Equal("owner cannot be null. Give it a value.", Yard.Refusal(() => db.Crates.Filter(default(OwnedCrates))));
    }

    [Theory, EveryEngine]
    public async Task A_filter_sorts_and_pages_with_the_key_breaking_ties(TestEngine engine)
    {
        var db = await engine.YardAsync();
        await db.Crates.Where(c => c.Id == 2).UpdateAsync(c => [c.Fee.Set(1)]);

        Assert.Equal("abc", await db.Crates.Filter(new CratePage()).WordAsync());
        Assert.Equal("ebca", await db.Crates.Filter(new CratePage { Sort = "-weight", Limit = 4 }).WordAsync());
        Assert.Equal("cb", await db.Crates.Filter(new CratePage { Sort = "-weight,bay", Offset = 1, Limit = 2 }).WordAsync());
        Assert.Equal("ecb", await db.Crates.OrderByDescending(c => c.Label).Filter(new CratePage { MinWeight = 1 }).WordAsync());
        Assert.Equal("", await db.Crates.Filter(new CratePage { Limit = 0 }).WordAsync());
        Assert.Equal(4, await db.Crates.CountAsync(new CratePage { MinWeight = 1, Limit = 1 }.Matches));
    }

    [Theory, EveryEngine]
    public async Task A_page_or_an_order_that_is_not_allowed_is_refused(TestEngine engine)
    {
        var db = await engine.YardAsync();

        Assert.Equal("limit cannot be so large. Give a number from 0 to 4.", Refusal(new() { Limit = 5 }));
        Assert.StartsWith("limit cannot be negative.", Refusal(new() { Limit = -1 }));
        Assert.StartsWith("offset cannot be negative.", Refusal(new() { Offset = -1 }));
        Assert.Equal("Cannot sort by 'fee'. Use one of: weight, bay, packedAt.", Refusal(new() { Sort = "fee" }));

        string Refusal(CratePage page) => Yard.Refusal(() => db.Crates.Filter(page));
    }

    private static Task<string> FindAsync(Database db, CrateFilter filter) => db.Crates.Filter(filter).SetAsync();
}
