namespace Keelson.Tests.Queries;

public class SelectAndEndingTests
{
    private static Crate[] Crates => [Crate.Of("a", 9, 1, 0.1m), Crate.Of("b", null, 2, 0.2m), Crate.Of("c", 4, 2, 100m)];

    [Theory, EveryEngine]
    public async Task Later_steps_see_what_was_selected(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var loads = db.Crates.OrderBy(c => c.Id).Select(c => Load.Of(c.Label + "!", c.Weight, c.Weight * 10));

        Assert.Equal([new Load("b!", 2, 20)], await loads.Take(2).Where(load => load.Weight > 10).ToListAsync());
        Assert.Equal([("c", 4)], await db.Crates.Select(c => (c.Label, c.Bay)).Take(9).Where(row => row.Item2 < 5).ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task A_tuple_can_hold_an_entity_a_condition_and_a_constant(TestEngine engine)
    {
        var crates = Crates;
        var db = await engine.WithAsync(crates);

        var row = await db.Crates.Where(c => c.Label == "b").Select(c => (c.Bay > 1, c, Sql.Value("x"))).SingleAsync();

        Assert.Equal((false, crates[1], "x"), row);
    }

    [Theory, EveryEngine]
    public async Task First_and_Single_fail_as_those_of_LINQ_do(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.Equal("c", (await db.Crates.OrderByDescending(c => c.Id).FirstAsync()).Label);
        Assert.Equal("a", (await db.Crates.SingleAsync(c => c.Weight == 1)).Label);
        Assert.Null(await db.Crates.FirstOrDefaultAsync(c => c.Weight == 5));
        Assert.Null(await db.Crates.SingleOrDefaultAsync(c => c.Weight == 5));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.FirstAsync(c => c.Weight == 5));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.SingleAsync());
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.SingleOrDefaultAsync(c => c.Weight == 2));
    }

    [Theory, EveryEngine]
    public async Task Aggregates_skip_nulls_and_keep_decimals_exact(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.True(await db.Crates.AnyAsync(c => c.Bay == null));
        Assert.Equal(3L, await db.Crates.LongCountAsync());
        Assert.Equal(13, await db.Crates.SumAsync(c => c.Bay));
        Assert.Equal(0.3m, await db.Crates.OrderBy(c => c.Fee).Take(2).SumAsync(c => c.Fee));
        Assert.Equal(6.5, await db.Crates.AverageAsync(c => c.Bay));
        Assert.Equal(5 / 3.0, await db.Crates.AverageAsync(c => c.Weight), 12);
        Assert.Equal(0.15m, await db.Crates.Where(c => c.Fee < 1).AverageAsync(c => c.Fee));
        Assert.Equal(4, await db.Crates.MinAsync(c => c.Bay));
        Assert.Equal("c", await db.Crates.MaxAsync(c => c.Label));
    }

    [Theory, EveryEngine]
    public async Task Aggregates_of_no_rows_give_what_those_of_LINQ_do(TestEngine engine)
    {
        var db = await engine.WithAsync();

        Assert.False(await db.Crates.AnyAsync());
        Assert.Equal(0, await db.Crates.CountAsync());
        Assert.Equal(0, await db.Crates.SumAsync(c => c.Weight));
        Assert.Equal(0m, await db.Crates.SumAsync(c => c.Fee));
        Assert.Null(await db.Crates.AverageAsync(c => c.Bay));
        Assert.Null(await db.Crates.MaxAsync(c => c.Bay));
        Assert.Null(await db.Crates.MinAsync(c => c.Label));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.MinAsync(c => c.Weight));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.Crates.AverageAsync(c => c.Fee));
    }

    [Theory, EveryEngine]
    public async Task A_stream_can_be_left_early_and_written_beside(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        await foreach (var crate in db.Crates.OrderBy(c => c.Id).AsAsyncEnumerable())
        {
            await db.Crates.UpdateAsync(crate with { Label = "seen" });
            if (crate.Label == "b")
            {
                break;
            }
        }

        Assert.Equal(["seen", "seen", "c"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task ToSql_shows_the_statement_and_no_value(TestEngine engine)
    {
        var db = await engine.OpenAsync();

        var sql = db.Crates.Where(c => c.Owner == "secret" && c.Bay != 4).OrderBy(c => c.Bay).Take(5).Select(c => c.Label).ToSql();

        Assert.Equal(
            engine.Pick(
                sqlite: """SELECT c."label" FROM "crates" AS c WHERE c."owner" = ?1 AND (c."bay" <> ?2 OR c."bay" IS NULL) ORDER BY c."bay" NULLS FIRST LIMIT +?3""",
                postgres: """SELECT c."label" FROM "crates" AS c WHERE c."owner" = $1 AND (c."bay" <> $2 OR c."bay" IS NULL) ORDER BY c."bay" NULLS FIRST LIMIT $3"""),
            sql);
    }
}
