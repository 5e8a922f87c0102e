using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary>Running 2 to 6 queries in one round trip.</summary>
internal static class BatchTemplate
{
    private const int Greatest = 6;

    public static string Methods() => $$"""
        namespace Keelson;

        /// <summary>Runs several queries in one round trip.</summary>
        public static class QueryBatches
        {
        {{Arities(Greatest, Method)}}
        }
        """;

    private static string Method(int n) => $$"""
            /// <summary>Runs {{n}} queries in one round trip, and gives their results.</summary>
            public static async Task<({{Each(n, "T#")}})> BatchAsync<{{Each(n, "T#")}}>(
                this Executor db, {{Each(n, "Deferred<T#> query#")}}, CancellationToken cancellationToken = default)
            {
                var results = await Batch.RunAsync(db, [{{Each(n, "query#")}}], cancellationToken).ConfigureAwait(false);
                return ({{string.Join(", ", Enumerable.Range(0, n).Select(i => $"(T{i + 1})results[{i}]!"))}});
            }
        """;
}
