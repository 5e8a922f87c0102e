using System.Diagnostics;

namespace Keelson.Benchmarks;

/// <summary>Runs a workload's contenders in turns, so that whatever disturbs the machine disturbs them all.</summary>
internal static class Race
{
    // Two PostgreSQL backends can differ by more than two contenders do, so each heat has new connections.
    private const int Heats = 3;
    private const int LeastRounds = 3;
    private const double WarmUpSeconds = 0.5;
    private const double BatchSeconds = 0.02;
    private const double HeatSeconds = 1.5;

    public static async Task<Measurement> RunAsync(Site site, IWorkload workload)
    {
        await (workload.Writes ? site.EmptyAsync() : site.SeedAsync());
        List<Sample[]> rounds = [];
        string[] names = [];
        int[] batches = [];
        for (var heat = 0; heat < Heats; heat++)
        {
            await using var clients = await site.ConnectAsync();
            var contenders = workload.Contenders(clients);
            if (heat == 0)
            {
                (names, batches) = ([.. contenders.Select(contender => contender.Name)], new int[contenders.Length]);
            }

            foreach (var (index, contender) in contenders.Index())
            {
                await contender.VerifyAsync();
                batches[index] = await WarmUpAsync(contender, Math.Max(batches[index], 1), heat == 0 ? WarmUpSeconds : 0);
            }

            var clock = Stopwatch.StartNew();
            for (var round = 0; round < LeastRounds || clock.Elapsed.TotalSeconds < HeatSeconds; round++)
            {
                rounds.Add(await RoundAsync(contenders, batches, first: rounds.Count));
            }
        }

        return new(workload.Name, names, rounds);
    }

    /// <summary>Runs a contender for a time, and once at least, and gives the number of operations that then fill a batch.</summary>
    private static async Task<int> WarmUpAsync(Contender contender, int batch, double seconds)
    {
        do
        {
            var sample = await contender.MeasureAsync(batch);
            seconds -= sample.Seconds * batch;
            batch = (int)Math.Ceiling(BatchSeconds / sample.Seconds);
        }
        while (seconds > 0);
        return batch;
    }

    private static async Task<Sample[]> RoundAsync(Contender[] contenders, int[] batches, int first)
    {
        var samples = new Sample[contenders.Length];
        for (var turn = 0; turn < contenders.Length; turn++)
        {
            var index = (first + turn) % contenders.Length;
            samples[index] = await contenders[index].MeasureAsync(batches[index]);
        }

        return samples;
    }
}
