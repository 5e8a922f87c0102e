// Prints a Markdown table of times and one of allocations for each engine. Run it by benchmarks/run.sh; docs/performance.md has the method.
using Keelson.Benchmarks;

IWorkload[] workloads =
    [new GetByKey(), new Filter(), new ReadAll(), new ParentsWithChildren(), new InsertOne(), new InsertMany(), new BulkLoad()];
Site[] sites = [new SqliteSite(), .. PostgresSite.FromEnvironment()];
DefaultTypeMap.MatchNamesWithUnderscores = true;

string[] names = [.. workloads.Select(workload => workload.Name), MigrationCosts.Name];
var chosen = sites.Where(site => names.Any(name => IsChosen(site, name))).ToList();
if (chosen is [])
{
    Console.Error.WriteLine($"Nothing matches. Each argument must be part of an engine's name ({string.Join(", ", sites.Select(s => s.Name))}) "
        + $"or of a workload's ({string.Join("; ", names)}).");
    return 2;
}

Console.WriteLine(Report.Machine());
foreach (var chosenSite in chosen)
{
    await using var site = chosenSite;
    await site.CreateAsync();
    List<Measurement> measurements = [];
    foreach (var workload in workloads.Where(workload => IsChosen(site, workload.Name)))
    {
        Console.Error.WriteLine($"{site.Name}: {workload.Name}");
        measurements.Add(await Race.RunAsync(site, workload));
    }

    Console.Write(measurements is [] ? "" : $"{Report.Tables(await site.DescribeAsync(), measurements)}\n");
    Console.Write(IsChosen(site, MigrationCosts.Name) ? $"{await MigrationCosts.MeasureAsync(site)}\n" : "");
}

return 0;

bool IsChosen(Site site, string workload) => args.All(word => $"{site.Name} {workload}".Contains(word, StringComparison.OrdinalIgnoreCase));
