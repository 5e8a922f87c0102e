using Keelson.Infrastructure;

namespace Keelson.Schema.Tests;

public class RoundTripTests
{
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("KEELSON_TEST_SEEDS"), out var count) ? count : 25;

    [Theory, EveryEngine]
    public async Task A_random_model_with_rows_migrates_to_another_and_back(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (random, project) = (new RandomModels(seed), new Project(db.GetEngine()));
            var a = random.First();
            var b = random.Successor(a);
            var first = project.Write("a", a);
            var second = project.Write(new AuthoringOptions("b") { AllowDataLoss = true }, b);
            try
            {
                await first.UpAsync(db);
                await FillAsync(db, a);
                Assert.Empty(await db.DriftAsync(a));
                var values = await UntouchedAsync(db, a, b, random.Touched, migrated: false);

                await second.UpAsync(db);
                Assert.Empty(await db.DriftAsync(b));
                Assert.Empty(project.Unwritten(b));
                Assert.Equal(values, await UntouchedAsync(db, a, b, random.Touched, migrated: true));

                await second.DownAsync(db);
                Assert.Empty(await db.DriftAsync(a));
                Assert.Equal(values, await UntouchedAsync(db, a, b, random.Touched, migrated: false));

                await first.DownAsync(db);
                Assert.Empty((await LiveSchema.CompareAsync(db, Warehouse.Model(Warehouse.Pallets))).Unknown);
            }
            catch (Exception e)
            {
                Assert.Fail(
                    $"Seed {seed}: {e}\n{string.Concat([.. first.Scripts("up"), .. second.Scripts("up"), .. second.Scripts("down")])}");
            }
        }
    }

    [Theory, EveryEngine]
    public async Task Syncing_one_random_model_over_another_keeps_every_value_and_settles(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new RandomModels(seed);
            var a = random.First();
            var b = random.Successor(a);
            if (b.Any(table => table.Schema == "south"))
            {
                continue;
            }

            (a, b) = (Apart(a, seed), Apart(b, seed));
            await db.SyncAsync(a);
            await FillAsync(db, a);
            HashSet<string> touched = [.. random.Touched.Select(name => $"s{seed}_{name}")];
            var values = await UntouchedAsync(db, a, b, touched, migrated: false);

            var report = await db.SyncAsync(b);

            Assert.Equal(values, await UntouchedAsync(db, a, b, touched, migrated: true));
            Assert.DoesNotContain(report.Drift, change => change.Description.StartsWith("add column", StringComparison.Ordinal));
            Assert.Empty((await db.SyncAsync(b)).Applied);
        }
    }

    private static Def[] Apart(Def[] model, int seed) =>
    [
        .. model.Select(table => table with
        {
            Name = $"s{seed}_{table.Name}",
            RenamedFrom = table.RenamedFrom is null ? null : $"s{seed}_{table.RenamedFrom.Split('.')[^1]}",
            ForeignKeys = [.. table.ForeignKeys.Select(key => key with { Table = $"s{seed}_{key.Table}" })],
        }),
    ];

    private static string Quote(Database db, Def table) => db.GetEngine().Dialect.Quote(new TableName(table.Name, table.Schema));

    private static async Task FillAsync(Database db, Def[] model)
    {
        foreach (var (table, row) in model.SelectMany(_ => Enumerable.Range(1, 3), (table, row) => (table, row)))
        {
            var columns = table.Columns.Where(column => column.Computed is null).ToList();
            var names = Sql.Join($", ", columns.Select(column => Sql.Identifier(column.Name)));
            var values = Sql.Join($", ", columns.Select(column => RandomModels.Value(column, row)));
            await db.ExecuteAsync($"insert into {Sql.Raw(Quote(db, table))} ({names}) values ({values})");
        }
    }

    private static async Task<List<string>> UntouchedAsync(Database db, Def[] a, Def[] b, HashSet<string> touched, bool migrated)
    {
        List<string> values = [];
        var kept = a.Join(b, table => table.Name, table => table.RenamedFrom?.Split('.')[^1] ?? table.Name, (x, y) => (x, y));
        foreach (var (old, table) in kept)
        {
            var columns = table.Columns.Select(column => (Old: column.RenamedFrom ?? column.Name, New: column.Name))
                .Where(names => old.Columns.Any(column => column.Name == names.Old) && !touched.Contains($"{old.Name}.{names.Old}"))
                .Select(names => $"cast({(migrated ? names.New : names.Old)} as text) as {names.Old}");
            values.Add(await db.ShowAsync($"select {string.Join(", ", columns)} from {Quote(db, migrated ? table : old)} order by id"));
        }

        return values;
    }
}
