using System.Runtime.InteropServices;

namespace Keelson.Benchmarks;

/// <summary>Writes measurements as Markdown.</summary>
internal static class Report
{
    public static string Machine()
    {
        var processor = File.Exists("/proc/cpuinfo")
            ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                ?.Split(": ")[^1]
            : null;
        return $"{processor ?? RuntimeInformation.ProcessArchitecture.ToString()}, {Environment.ProcessorCount} cores, "
            + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}\n";
    }

    public static string Tables(string engine, List<Measurement> measurements) => $"""
        ### {engine}

        {Table("Time against ADO.NET", measurements, (m, contender) => contender == 0 ? Time(m.Seconds(0)) : $"{m.Ratio(contender):0.00}")}

        {Table("Bytes allocated", measurements, (m, contender) => $"{m.Bytes(contender):N0}")}

        """;

    private static string Table(string title, List<Measurement> measurements, Func<Measurement, int, string> cell) => string.Join('\n', [
        Row(title, measurements.Select(m => m.Workload)),
        Row("---", measurements.Select(_ => "---:")),
        .. measurements[0].Contenders.Select((name, contender) => Row(name, measurements.Select(m => cell(m, contender)))),
    ]);

    private static string Row(string head, IEnumerable<string> cells) => $"| {head} | {string.Join(" | ", cells)} |";

    private static string Time(double seconds) => seconds < 0.001 ? $"{seconds * 1e6:0.0} µs" : $"{seconds * 1e3:0.0} ms";
}
