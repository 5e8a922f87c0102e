// Prints a Markdown table of times and one of allocations for each engine. Run it by benchmarks/run.sh; docs/performance.md has the method.
using Keelson.Benchmarks;

IWorkload[] workloads =
    [new GetByKey(), new Filter(), new ReadAll(), new ParentsWithChildren(), new InsertOne(), new InsertMany(), new BulkLoad()];
Site[] sites = [new SqliteSite(), .. PostgresSite.FromEnvironment()];
DefaultTypeMap.MatchNamesWithUnderscores = true;

var chosen = (
    from site in sites
    from workload in workloads
    where args.All(word => $"{site.Name} {workload.Name}".Contains(word, StringComparison.OrdinalIgnoreCase))
    group workload by site).ToList();
if (chosen is [])
{
    Console.Error.WriteLine($"Nothing matches. Each argument must be part of an engine's name ({string.Join(", ", sites.Select(s => s.Name))}) "
        + $"or of a workload's ({string.Join("; ", workloads.Select(w => w.Name))}).");
    return 2;
}

Console.WriteLine(Report.Machine());
foreach (var group in chosen)
{
    await using var site = group.Key;
    await site.CreateAsync();
    List<Measurement> measurements = [];
    foreach (var workload in group)
    {
        Console.Error.WriteLine($"{site.Name}: {workload.Name}");
        measurements.Add(await Race.RunAsync(site, workload));
    }

    Console.WriteLine(Report.Tables(await site.DescribeAsync(), measurements));
}

return 0;
