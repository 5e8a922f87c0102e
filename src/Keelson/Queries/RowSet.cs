namespace Keelson;

/// <summary>
/// Rows in the database: a table, or a query. Steps give a new query and leave this one as it is; only an ending does I/O.
/// It is deliberately not enumerable, or System.Linq would quietly run it in memory.
/// </summary>
/// <typeparam name="T">What each row is read as.</typeparam>
/// <typeparam name="TColumns">What the lambdas get, to refer to a row's columns.</typeparam>
public abstract class RowSet<T, TColumns>
{
    private protected RowSet(Executor executor, Plan<T, TColumns> plan) => (Executor, Plan) = (executor, plan);

    internal Executor Executor { get; }

    internal Plan<T, TColumns> Plan { get; }

    /// <summary>The same rows as a query, for a variable or a scope to build on.</summary>
    public Query<T, TColumns> AsQuery() => this as Query<T, TColumns> ?? Next(Plan);

    /// <summary>Keeps the rows for which a condition holds.</summary>
    public Query<T, TColumns> Where(Func<TColumns, Expr<bool>> predicate) => Next(Plan.Where(predicate));

    /// <summary>Sorts by a key, with null first.</summary>
    public Query<T, TColumns> OrderBy(Func<TColumns, Expr> key) => Next(Plan.OrderBy(key, descending: false, then: false));

    /// <summary>Sorts by a key from the greatest down, with null last.</summary>
    public Query<T, TColumns> OrderByDescending(Func<TColumns, Expr> key) => Next(Plan.OrderBy(key, descending: true, then: false));

    /// <summary>Leaves out the first rows.</summary>
    public Query<T, TColumns> Skip(int count) => Next(Plan.Skip(count));

    /// <summary>Keeps only the first rows.</summary>
    public Query<T, TColumns> Take(int count) => Next(Plan.Take(count));

    /// <summary>Leaves out repeated rows.</summary>
    public Query<T, TColumns> Distinct() => Next(Plan.Distinct());

    /// <summary>Turns each row into a value or a projection.</summary>
    public Query<TResult, TResultColumns> Select<TResult, TResultColumns>(Func<TColumns, IColumns<TResult, TResultColumns>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return Project(columns => Selection<TResult, TResultColumns>.Of(selector(columns)));
    }

    /// <summary>Reads all the rows.</summary>
    public Task<List<T>> ToListAsync(CancellationToken cancellationToken = default) => Rows(Plan).ToListAsync(cancellationToken);

    /// <summary>Reads the rows as they arrive, holding a connection until the enumeration ends.</summary>
    public IAsyncEnumerable<T> AsAsyncEnumerable(CancellationToken cancellationToken = default) => Rows(Plan).StreamAsync(cancellationToken);

    /// <summary>Reads the first row; it is an error if there is none.</summary>
    public Task<T> FirstAsync(CancellationToken cancellationToken = default) =>
        Rows(Plan.TakeAtMost(1)).OneAsync(Expect.First, cancellationToken)!;

    /// <summary>Reads the first row, or gives the default if there is none.</summary>
    public Task<T?> FirstOrDefaultAsync(CancellationToken cancellationToken = default) =>
        Rows(Plan.TakeAtMost(1)).OneAsync(Expect.FirstOrDefault, cancellationToken);

    /// <summary>Reads the only row; it is an error if there is none, or more.</summary>
    public Task<T> SingleAsync(CancellationToken cancellationToken = default) =>
        Rows(Plan.TakeAtMost(2)).OneAsync(Expect.Single, cancellationToken)!;

    /// <summary>Reads the only row, or gives the default if there is none; it is an error if there are more.</summary>
    public Task<T?> SingleOrDefaultAsync(CancellationToken cancellationToken = default) =>
        Rows(Plan.TakeAtMost(2)).OneAsync(Expect.SingleOrDefault, cancellationToken);

    /// <summary>Whether there is a row.</summary>
    public async Task<bool> AnyAsync(CancellationToken cancellationToken = default) =>
        await Value(Plan.Unordered().TakeAtMost(1), new Expr<int>(LiteralNode.One, Codecs.Int32))
            .OneAsync(Expect.FirstOrDefault, cancellationToken).ConfigureAwait(false) == 1;

    /// <summary>Counts the rows.</summary>
    public Task<int> CountAsync(CancellationToken cancellationToken = default) =>
        AggregateAsync(_ => Aggregates.Count(Codecs.Int32), cancellationToken);

    /// <summary>Counts the rows, where there may be more than an <see cref="int"/> holds.</summary>
    public Task<long> LongCountAsync(CancellationToken cancellationToken = default) =>
        AggregateAsync(_ => Aggregates.Count(Codecs.Int64), cancellationToken);

    /// <summary>The SQL that reading the rows would send. Values are parameters, and are not shown.</summary>
    public string ToSql() => Executor.Dialect.Compile(Plan.Node).Statement.Sql;

    internal Query<TResult, TResultColumns> Project<TResult, TResultColumns>(Func<TColumns, Selection<TResult, TResultColumns>> selector) =>
        new(Executor, Plan.Select(selector));

    internal Task<TResult> AggregateAsync<TResult>(Func<TColumns, Expr<TResult>> aggregate, CancellationToken cancellationToken)
    {
        var plan = Plan.Unordered();
        return Value(plan, plan.Evaluate(aggregate)).OneAsync(Expect.First, cancellationToken)!;
    }

    private protected Query<T, TColumns> Next(Plan<T, TColumns> plan) => new(Executor, plan);

    private Rows<T> Rows(Plan<T, TColumns> plan) => new(Executor, Executor.Dialect.Compile(plan.Node), new OrderedMapping<T>(plan.Selection.Reader));

    private Rows<TValue> Value<TValue>(Plan<T, TColumns> plan, Expr<TValue> value) => new(
        Executor,
        Executor.Dialect.Compile(plan.Node with { Columns = [value.Node] }),
        new OrderedMapping<TValue>(new ScalarReader<TValue>(value.Codec, value.Node)));
}
