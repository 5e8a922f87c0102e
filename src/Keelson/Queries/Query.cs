namespace Keelson;

/// <summary>A query. It is a value: keep it, pass it on, add to it, share it between threads.</summary>
/// <typeparam name="T">What each row is read as.</typeparam>
/// <typeparam name="TColumns">What the lambdas get, to refer to a row's columns.</typeparam>
public sealed class Query<T, TColumns> : RowSet<T, TColumns>, IRelated
{
    internal Query(Executor executor, Plan<TColumns> plan, Output<T> output)
        : base(executor, plan, output)
    {
    }

    Inclusion? IRelated.Inclusion =>
        Output.Related is { } rows ? new Inclusion<T>(rows, Plan.Node, Output) { Nested = Output.Includes } : null;

    /// <summary>Breaks the ties of the latest sort by another key, with null first.</summary>
    public Query<T, TColumns> ThenBy(Func<TColumns, Expr> key) => Next(Plan.OrderBy(key, descending: false, then: true));

    /// <summary>Breaks the ties of the latest sort by another key from the greatest down, with null last.</summary>
    public Query<T, TColumns> ThenByDescending(Func<TColumns, Expr> key) => Next(Plan.OrderBy(key, descending: true, then: true));
}
