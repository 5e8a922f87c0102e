using System.Diagnostics;

namespace Keelson;

/// <summary>Runs seeders under the migration lock, each in a transaction with its record.</summary>
internal sealed class Seeding(MigrationSetup setup, CancellationToken cancellationToken)
{
    public async Task<IReadOnlyList<SeederInfo>> StatusAsync(Database db)
    {
        var history = await SeedHistory.OpenAsync(db, setup, cancellationToken).ConfigureAwait(false);
        return Find(null).ConvertAll(history.Describe);
    }

    public async Task<MigrationReport> RunAsync(Database database, SeedOptions options)
    {
        var seeders = Find(options.Names);
        return await (options.DryRun ? RunAsync(database) : MigrationLock.HoldAsync(database, setup, RunAsync, cancellationToken))
            .ConfigureAwait(false);

        async Task<MigrationReport> RunAsync(Database db)
        {
            var history = await SeedHistory.OpenAsync(db, setup, cancellationToken).ConfigureAwait(false);
            var due = seeders.FindAll(seeder => options.Again || history.Describe(seeder).RanAt is null);
            if (options.DryRun || due is [])
            {
                return new(due.ConvertAll(StepOf), []);
            }

            await history.CreateAsync(db, cancellationToken).ConfigureAwait(false);
            List<MigrationStep> steps = [];
            foreach (var seeder in due)
            {
                var start = new MigrationProgress(MigrationStage.Starting, StepOf(seeder), steps.Count + 1, due.Count);
                steps.Add(
                    await MigrationSession.TimeAsync(setup, start, () => SeedAsync(db, seeder, history, steps)).ConfigureAwait(false));
            }

            return new(steps, []);
        }
    }

    private static MigrationStep StepOf(SeederClass seeder) => new(MigrationAction.Seed, seeder.ToString());

    private static bool IsCalled(SeederClass seeder, string name) => name == seeder.Name || name == $"{seeder.Model}/{seeder.Name}";

    private List<SeederClass> Find(IReadOnlyList<string>? names)
    {
        var seeders = setup.Set.Catalogs.SelectMany(catalog => catalog.GetSeeders())
            .Where(seeder => setup.Models.Contains(seeder.Model))
            .OrderBy(seeder => seeder.Order)
            .ThenBy(seeder => seeder.ToString(), StringComparer.Ordinal)
            .ToList();
        if (seeders.GroupBy(seeder => seeder.ToString()).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            throw MigrationErrors.Create(
                $"{string.Join(" and ", twins.Select(twin => twin.TypeName))} are both the seeder '{twins.Key}'. Rename one.");
        }

        return names?.FirstOrDefault(name => !seeders.Exists(seeder => IsCalled(seeder, name))) is { } unknown
            ? throw MigrationErrors.Create(
                $"There is no seeder '{unknown}'. The models in use have {(seeders is [] ? "none" : MigrationErrors.List(seeders))}.")
            : seeders.FindAll(seeder => names?.Any(name => IsCalled(seeder, name)) ?? true);
    }

    private async Task SeedAsync(Database db, SeederClass seeder, SeedHistory history, List<MigrationStep> completed)
    {
        var started = Stopwatch.GetTimestamp();
        try
        {
            await db.TransactAsync(WorkAsync, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception e) when (!(e is OperationCanceledException && cancellationToken.IsCancellationRequested))
        {
            throw new MigrationException($"The seeder {seeder} ({seeder.TypeName}) failed, and was rolled back: {e.Message}", e)
            {
                File = seeder.TypeName,
                Completed = completed,
            };
        }

        async Task WorkAsync(Executor transaction)
        {
            await seeder.Create().SeedAsync(transaction, setup.Services, cancellationToken).ConfigureAwait(false);
            await history.RecordAsync(transaction, seeder, Stopwatch.GetElapsedTime(started), cancellationToken).ConfigureAwait(false);
        }
    }
}
