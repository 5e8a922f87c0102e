using System.ComponentModel;

namespace Keelson;

/// <summary>
/// A query in C#'s query syntax between a <c>join</c>, <c>from</c> or <c>let</c> and its <c>select</c>. Only the compiler names it.
/// </summary>
/// <typeparam name="TRow">The compiler's object that holds the range variables.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Clauses<TRow> : RowSource<TRow>
{
    internal Clauses(Executor executor, Plan<TRow> plan)
        : base(executor, plan)
    {
    }

    /// <summary>The <c>where</c> clause.</summary>
    public Clauses<TRow> Where(Func<TRow, Expr<bool>> predicate) => new(Executor, Plan.Where(predicate));

    /// <summary>The first key of an <c>orderby</c> clause.</summary>
    public Clauses<TRow> OrderBy(Func<TRow, Expr> key) => new(Executor, Plan.OrderBy(key, descending: false, then: false));

    /// <summary>The first key of an <c>orderby</c> clause, descending.</summary>
    public Clauses<TRow> OrderByDescending(Func<TRow, Expr> key) => new(Executor, Plan.OrderBy(key, descending: true, then: false));

    /// <summary>A later key of an <c>orderby</c> clause.</summary>
    public Clauses<TRow> ThenBy(Func<TRow, Expr> key) => new(Executor, Plan.OrderBy(key, descending: false, then: true));

    /// <summary>A later key of an <c>orderby</c> clause, descending.</summary>
    public Clauses<TRow> ThenByDescending(Func<TRow, Expr> key) => new(Executor, Plan.OrderBy(key, descending: true, then: true));

    internal static Clauses<TRow> Of<TFrom>(Executor executor, Plan<TFrom> plan, Func<TFrom, TRow> variables) =>
        new(executor, plan.With(plan.Selection.Map(columns => LambdaScope.Run(plan.Node, variables, columns))));

    /// <summary>The condition of <c>on a equals b</c>, whose sides are expressions or tuples of them.</summary>
    internal static Expr<bool> Equal(object? left, object? right) =>
        Keys.MembersOf(left) is var a && Keys.MembersOf(right) is var b && a.Length == b.Length
            ? a.Zip(b, (x, y) => x.Node.Type == y.Node.Type || (x.Node.Type.IsNumber() && y.Node.Type.IsNumber())
                ? Comparing.Both(ComparisonOperator.Equal, x, y)
                : throw new ArgumentException(
                    $"A join cannot match a key of the type {x.Storage.Name} with one of the type {y.Storage.Name}."))
                .Aggregate((all, next) => all & next)
            : throw new ArgumentException("The two sides of a join's equals have different numbers of keys.");
}
