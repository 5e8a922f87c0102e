namespace Keelson.Tests.Writing;

/// <summary>Watches weak references to rows that have gone by, so that other tests' memory does not count.</summary>
public class FlatMemoryTests
{
    private const int Rows = 1_000_000;
    private const int Watched = 25_000;

    [Theory, EveryEngine]
    public async Task Loading_and_streaming_a_million_rows_keep_none_that_have_gone_by(TestEngine engine)
    {
        var db = await engine.SyncedAsync("keys");
        var (loading, streaming) = (new Watch(), new Watch());

        Assert.Equal(Rows, await db.Parcels.BulkLoadAsync(Enumerable.Range(0, Rows).Select(i => loading.See(new(default, $"p{i}")))));
        await foreach (var parcel in db.Parcels.AsAsyncEnumerable())
        {
            streaming.See(parcel);
        }

        Assert.Equal((0, 0), (loading.Kept, streaming.Kept));
    }

    private sealed class Watch
    {
        private readonly List<WeakReference> _earlier = [];
        private int _seen;

        /// <summary>How many of the watched entities and texts were still reachable at the last row.</summary>
        public int? Kept { get; private set; }

        public Parcel See(Parcel parcel)
        {
            if (++_seen == Rows)
            {
                GC.Collect();
                Kept = _earlier.Count(reference => reference.IsAlive);
            }
            else if (_seen % Watched == 0)
            {
                _earlier.AddRange([new(parcel), new(parcel.Name)]);
            }

            return parcel;
        }
    }
}
