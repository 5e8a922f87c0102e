namespace Keelson.Tests.Queries;

public class FilterTests
{
    private static Crate[] Bays =>
        [Crate.Of("four", 4, weight: 7, fee: 9.5m), Crate.Of("nine", 9, weight: -7, fee: 100), Crate.Of("none", weight: 9)];

    [Theory, EveryEngine]
    public async Task Null_compares_as_it_does_in_CSharp(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);

        await db.AgreesAsync(c => c.Bay == null, c => c.Bay == null);
        await db.AgreesAsync(c => c.Bay != 4, c => c.Bay != 4);
        await db.AgreesAsync(c => c.Bay > 4, c => c.Bay > 4);
        await db.AgreesAsync(c => c.Bay <= c.Weight, c => c.Bay <= c.Weight);
        await db.AgreesAsync(c => c.Owner == c.Code, c => c.Owner == c.Code);
        await db.AgreesAsync(c => c.Bay > 4 == c.Sealed, c => c.Bay > 4 == c.Sealed);
    }

    [Theory, EveryEngine]
    public async Task Null_is_a_value_like_any_other_in_a_list(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);

        Assert.Equal(["nine", "none"], await db.Crates.Where(c => !c.Bay.In(4)).LabelsAsync());
        Assert.Equal(["four", "none"], await db.Crates.Where(c => c.Bay.In(4, null)).LabelsAsync());
        Assert.Equal(["nine"], await db.Crates.Where(c => !c.Bay.In(4, null)).LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task An_empty_list_matches_nothing(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);
        List<int> none = [];

        await db.AgreesAsync(c => c.Bay.In(none), _ => false);
    }

    [Theory, EveryEngine]
    public async Task A_list_of_any_length_is_one_parameter(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);
        var many = db.Crates.Where(c => c.Bay.In(Enumerable.Range(5, 100_000)));

        Assert.Equal(["nine"], await many.LabelsAsync());
        Assert.Equal(db.Crates.Where(c => c.Bay.In(1)).ToSql(), many.ToSql());
    }

    [Theory, EveryEngine]
    public async Task Cached_SQL_is_not_shaped_by_the_first_value(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);
        Task<List<string>> InBayAsync(int? wanted) => db.Crates.Where(c => c.Bay == wanted).LabelsAsync();

        Assert.Equal(["none"], await InBayAsync(null));
        Assert.Equal(["nine"], await InBayAsync(9));
        Assert.Equal(["none"], await InBayAsync(null));
    }

    [Theory, EveryEngine]
    public async Task Cached_SQL_does_not_take_two_values_for_one_used_twice(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);
        var four = Sql.Value<int?>(4);

        Assert.Equal(["four"], await db.Crates.Where(c => c.Bay == four || c.Bay == four).LabelsAsync());
        Assert.Equal(["four", "nine"], await db.Crates.Where(c => c.Bay == four || c.Bay == Sql.Value<int?>(9)).LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task An_or_keeps_its_parentheses_under_a_later_filter(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);

        Assert.Equal(["nine"], await db.Crates.Where(c => c.Bay == 4 || c.Bay == 9).Where(c => c.Weight < 0).LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task A_plain_condition_short_circuits(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);
        Task<List<string>> SearchAsync(string? text) => db.Crates.Where(c => text == null || c.Label == text!.Trim()).LabelsAsync();

        Assert.Equal(["four", "nine", "none"], await SearchAsync(null));
        Assert.Equal(["nine"], await SearchAsync(" nine "));
    }

    [Theory, EveryEngine]
    public async Task Arithmetic_means_what_it_does_in_CSharp(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);
        var all = await db.Crates.OrderBy(c => c.Id).ToListAsync();

        Assert.Equal(
            all.Select(c =>
                (c.Weight / 2, c.Weight % 4, -c.Weight, c.Bay - c.Weight, c.Fee * c.Weight, c.Weight / 2.0, c.Id + c.Weight, c.Fee % 3)),
            await db.Crates.OrderBy(c => c.Id)
                .Select(c =>
                    (c.Weight / 2, c.Weight % 4, -c.Weight, c.Bay - c.Weight, c.Fee * c.Weight, c.Weight / 2.0, c.Id + c.Weight, c.Fee % 3))
                .ToListAsync());
        await db.AgreesAsync(c => c.Weight > 7.5, c => c.Weight > 7.5);
        await db.AgreesAsync(c => c.Fee > c.Weight, c => c.Fee > c.Weight);
        await db.AgreesAsync(c => c.Bay.Between(4, 8), c => c.Bay is >= 4 and <= 8);
        await db.AgreesAsync(c => c.Bay.Coalesce(c.Weight) == 9, c => (c.Bay ?? c.Weight) == 9);
    }

    [Theory, EveryEngine]
    public async Task Division_by_zero_is_an_error(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);

        await FailsAsync(ErrorCode.DivisionByZero, () => db.Crates.Where(c => 10 / (c.Weight - 7) > 1).ToListAsync());
        await FailsAsync(ErrorCode.DivisionByZero, () => db.Crates.Select(c => 1m / c.Fee).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_filter_of_ten_thousand_ors_runs(TestEngine engine)
    {
        var db = await engine.WithAsync(Bays);

        var found = await db.Crates
            .Where(c => Enumerable.Range(5, 10_000).Aggregate((Expr<bool>)false, (any, bay) => any || c.Bay == bay))
            .LabelsAsync();

        Assert.Equal(["nine"], found);
    }

    [Theory, EveryEngine]
    public async Task A_filter_nested_beyond_the_stack_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync();

        await FailsAsync(
            ErrorCode.NotSupported,
            () => db.Crates.Where(c => Enumerable.Range(0, 200_000).Aggregate(c.Weight, (sum, n) => sum + n) > 0).ToListAsync(),
            "nested too deeply");
    }
}
