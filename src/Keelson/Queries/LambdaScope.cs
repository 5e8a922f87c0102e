namespace Keelson;

/// <summary>
/// The queries whose lambdas are running on this thread. All uses of a table share one columns object, which costs nothing
/// until a lambda starts a subquery on a table that it can also see from outside; this tells when that one needs its own.
/// </summary>
internal static class LambdaScope
{
    [ThreadStatic]
    private static List<SelectNode>? open;

    public static TResult Run<TColumns, TResult>(SelectNode query, Func<TColumns, TResult> lambda, TColumns columns)
    {
        ArgumentNullException.ThrowIfNull(lambda);
        var queries = open ??= [];
        queries.Add(query);
        try
        {
            return lambda(columns) ?? throw new ArgumentException("A query's lambda returned null, where an expression is needed.");
        }
        finally
        {
            queries.RemoveAt(queries.Count - 1);
        }
    }

    /// <summary>Whether a query's sources would hide those of one around it.</summary>
    public static bool IsHiddenBy(SelectNode query) => open is { Count: > 0 } queries && Hides(query, queries);

    private static bool Hides(SelectNode query, List<SelectNode> outer) => outer.Exists(query.SharesAliasWith);
}
