using System.Diagnostics;

namespace Keelson.Tests.Writing;

/// <summary>The SQL that the current test sends to PostgreSQL, an entry for each round trip, as Npgsql traces it.</summary>
internal sealed class SentSql : IDisposable
{
    private readonly Activity _test = new Activity("test").Start();
    private readonly ActivityListener _listener;

    public SentSql()
    {
        _listener = new()
        {
            ShouldListenTo = source => source.Name == "Npgsql",
            Sample = (ref options) =>
                options.Parent.TraceId == _test.TraceId ? ActivitySamplingResult.AllData : ActivitySamplingResult.None,
            ActivityStopped = activity =>
            {
                if (activity.TraceId == _test.TraceId && activity.GetTagItem("db.query.text") is string sql && !IsReset(sql))
                {
                    Trips.Add(sql);
                }
            },
        };
        ActivitySource.AddActivityListener(_listener);
    }

    public List<string> Trips { get; } = [];

    public string Latest => Trips.LastOrDefault("");

    public void Dispose()
    {
        _listener.Dispose();
        _test.Dispose();
    }

    // A connection is reset on its way back to the pool. No call waits for that, so it ends at any time.
    private static bool IsReset(string sql) => sql.EndsWith("DISCARD SEQUENCES; DISCARD TEMP", StringComparison.Ordinal);
}
