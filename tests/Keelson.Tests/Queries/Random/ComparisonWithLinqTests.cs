using CsCheck;

namespace Keelson.Tests.Queries;

public class ComparisonWithLinqTests
{
    [Theory, EveryEngine]
    public async Task Random_conditions_keep_the_rows_that_LINQ_keeps(TestEngine engine)
    {
        var crates = Terms.Crates.Draw(60);
        var db = await engine.WithAsync(crates);

        await Terms.Condition(3).CheckAsync(1500, async condition => Assert.Equal(
            crates.Where(condition.List).Select(c => c.Id),
            await db.Crates.Where(condition.Query).OrderBy(c => c.Id).Select(c => c.Id).ToListAsync()));
    }

    [Theory, EveryEngine]
    public async Task Random_filters_sorts_and_pages_give_what_LINQ_gives(TestEngine engine)
    {
        var crates = Terms.Crates.Draw(60);
        var db = await engine.WithAsync(crates);

        await Gen.Select(Steps.Chain(5), Terms.Number(2)).CheckAsync(600, async sample =>
        {
            var (steps, number) = sample;
            var (query, list) = (steps.Query(db.Crates.AsQuery()), steps.List(crates).ToList());

            Assert.Equal(list, await query.ToListAsync());
            Assert.Equal(list.Select(number.List).Distinct(), await query.Select(number.Query).Distinct().ToListAsync());
            Assert.Equal(list.Count, await query.CountAsync());
            Assert.Equal(list.Sum(c => c.Fee), await query.SumAsync(c => c.Fee));
            Assert.Equal(list.Max(number.List), await query.MaxAsync(number.Query));
        });
    }
}
