namespace Keelson;

/// <summary>Rows as a method takes them, so that it can tell from their columns object what else it needs to know.</summary>
/// <typeparam name="TColumns">What the lambdas get.</typeparam>
public interface IRowSource<out TColumns>
{
    internal Executor Executor { get; }
}

/// <summary>Rows that can be counted or selected from: a table, a query, a join or groups.</summary>
/// <typeparam name="TColumns">What the lambdas get, to refer to a row's columns.</typeparam>
public abstract class RowSource<TColumns> : IRowSource<TColumns>
{
    private protected RowSource(Executor executor, Plan<TColumns> plan) => (Executor, Plan) = (executor, plan);

    Executor IRowSource<TColumns>.Executor => Executor;

    internal Executor Executor { get; }

    internal Plan<TColumns> Plan { get; }

    /// <summary>Turns each row into a value, an entity or a projection.</summary>
    public Query<TResult, TResultColumns> Select<TResult, TResultColumns>(Func<TColumns, IColumns<TResult, TResultColumns>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return Project(columns => Projected<TResult, TResultColumns>.Of(selector(columns)));
    }

    /// <summary>Whether there is a row.</summary>
    public async Task<bool> AnyAsync(CancellationToken cancellationToken = default) =>
        await Value(Plan.Node.Unordered() with { Limit = LiteralNode.One }, new Expr<int>(LiteralNode.One, Codecs.Int32))
            .OneAsync(Expect.FirstOrDefault, cancellationToken).ConfigureAwait(false) == 1;

    /// <summary>Counts the rows.</summary>
    public Task<int> CountAsync(CancellationToken cancellationToken = default) =>
        Value(Plan.Node.Unordered(), Aggregates.OfQuery.Count(Codecs.Int32)).OneAsync(Expect.First, cancellationToken);

    /// <summary>Counts the rows, where there may be more than an <see cref="int"/> holds.</summary>
    public Task<long> LongCountAsync(CancellationToken cancellationToken = default) =>
        Value(Plan.Node.Unordered(), Aggregates.OfQuery.Count(Codecs.Int64)).OneAsync(Expect.First, cancellationToken);

    /// <summary>Whether there is a row, as a subquery.</summary>
    public Expr<bool> Any() => Comparing.Condition(new ExistsNode(Plan.Node.Unordered() with { Columns = [LiteralNode.One] }));

    /// <summary>The number of rows, as a subquery.</summary>
    public Expr<int> Count() => Subqueries.Aggregate(Plan.Node.Unordered(), Aggregates.OfQuery.Count(Codecs.Int32));

    internal Query<TResult, TResultColumns> Project<TResult, TResultColumns>(Func<TColumns, Projected<TResult, TResultColumns>> selector)
    {
        var (plan, reader) = Plan.Select(selector);
        return new(Executor, plan, new(reader));
    }

    internal Rows<TValue> Value<TValue>(SelectNode rows, Expr<TValue> value, RowReader<TValue>? reader = null) => new(
        Executor,
        Executor.Dialect.Compile(rows with { Columns = [value.Node] }),
        new OrderedMapping<TValue>(reader ?? new ScalarReader<TValue>(value.Codec, value.Node)));
}
