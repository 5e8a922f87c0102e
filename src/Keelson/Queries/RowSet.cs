namespace Keelson;

/// <summary>
/// Rows in the database: a table, or a query. Steps give a new query and leave this one as it is; only an ending does I/O.
/// It is deliberately not enumerable, or System.Linq would quietly run it in memory.
/// </summary>
/// <typeparam name="T">What each row is read as.</typeparam>
/// <typeparam name="TColumns">What the lambdas get, to refer to a row's columns.</typeparam>
public abstract class RowSet<T, TColumns> : RowSource<TColumns>
{
    private protected RowSet(Executor executor, Plan<TColumns> plan, Output<T> output)
        : base(executor, plan) => Output = output;

    internal Output<T> Output { get; }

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

    /// <summary>Applies some steps only if a condition holds.</summary>
    public Query<T, TColumns> If(bool condition, Func<Query<T, TColumns>, Query<T, TColumns>> steps) =>
        condition ? steps(AsQuery()) : AsQuery();

    /// <summary>Reads all the rows.</summary>
    public Task<List<T>> ToListAsync(CancellationToken cancellationToken = default) => Rows(Plan).ToListAsync(cancellationToken);

    /// <summary>Reads the rows as they arrive, holding a connection until the enumeration ends.</summary>
    public IAsyncEnumerable<T> AsAsyncEnumerable(CancellationToken cancellationToken = default) =>
        Rows(Plan).StreamAsync(cancellationToken);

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

    /// <summary>The SQL that reading the rows would send. Values are parameters, and are not shown.</summary>
    public string ToSql() => Compile(Plan).Statement.Sql;

    /// <summary>The engine's plan for the query with its values, as text. The query is not run.</summary>
    public async Task<string> ExplainAsync(CancellationToken cancellationToken = default)
    {
        var (statement, values) = Compile(Plan);
        var explain = new Command(new(Executor.Dialect.Explain(statement.Sql), statement.Slots), values);
        var lines = new Rows<string>(Executor, explain, new UntypedMapping<string>(row => row.Get<string>(row.Names.Count - 1)));
        return string.Join('\n', await lines.ToListAsync(cancellationToken).ConfigureAwait(false));
    }

    internal Query<T, TColumns> Next(Plan<TColumns> plan) => new(Executor, plan, Output);

    internal Command Compile(Plan<TColumns> plan) => Executor.Dialect.Compile(Output.Finish(plan.Node));

    private Rows<T> Rows(Plan<TColumns> plan) => plan.Node.Lock is not null && Executor is Database { Driver.MayBeInTransaction: false }
        ? throw new InvalidOperationException(
            "A row lock ends with its transaction, so this one would end at once. Run the query on a transaction.")
        : new(Executor, Compile(plan), Output.Mapping);
}
