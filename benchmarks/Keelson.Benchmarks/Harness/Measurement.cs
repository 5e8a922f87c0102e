namespace Keelson.Benchmarks;

/// <summary>The rounds of one workload, each with a sample for each contender.</summary>
internal sealed record Measurement(string Workload, string[] Contenders, List<Sample[]> Rounds)
{
    public double Seconds(int contender) => Median(round => round[contender].Seconds);

    public double Bytes(int contender) => Median(round => round[contender].Bytes);

    /// <summary>A contender's time over the first one's. Ratios are taken within a round, where both met the same machine.</summary>
    public double Ratio(int contender) => Median(round => round[contender].Seconds / round[0].Seconds);

    private double Median(Func<Sample[], double> figure)
    {
        var sorted = Rounds.Select(figure).Order().ToArray();
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
