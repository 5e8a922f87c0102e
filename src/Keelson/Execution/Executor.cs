using System.Data;

namespace Keelson;

/// <summary>
/// Something that runs statements: a <see cref="Database"/> or a <see cref="DatabaseTransaction"/>. Each table is a generated
/// extension property of it, which is why it has methods only.
/// </summary>
public abstract class Executor
{
    private protected Executor(Engine engine, DatabaseOptions options) => (Engine, Dialect, Options) = (engine, engine.Dialect, options);

    /// <summary>Makes the one that stands for no database.</summary>
    private protected Executor() => (Engine, Options) = (null!, DatabaseOptions.Default);

    internal Engine Engine { get; }

    internal Dialect Dialect => field ?? throw NoDatabase.Refusal();

    internal DatabaseOptions Options { get; }

    internal abstract Database Owner { get; }

    internal virtual bool BuffersStreams => false;

    /// <summary>Whether this database's engine can do something.</summary>
    public bool Supports(Capability capability) => Dialect.Supports(capability);

    /// <summary>
    /// Begins a transaction, which rolls back when it is disposed unless it was committed. Inside one, it sets a savepoint.
    /// </summary>
    public Task<DatabaseTransaction> BeginAsync(CancellationToken cancellationToken = default) =>
        StartAsync(IsolationLevel.Unspecified, cancellationToken);

    /// <summary>Begins a transaction that is at least as isolated as a level says.</summary>
    public Task<DatabaseTransaction> BeginAsync(IsolationLevel isolation, CancellationToken cancellationToken = default) =>
        Enum.IsDefined(isolation) && isolation != IsolationLevel.Chaos
            ? StartAsync(isolation, cancellationToken)
            : throw new ArgumentOutOfRangeException(nameof(isolation), $"No engine has the isolation level {isolation}.");

    /// <summary>
    /// Runs work in a transaction, which commits if it succeeds and rolls back if it throws. Inside one, it uses a savepoint.
    /// </summary>
    public Task TransactAsync(Func<DatabaseTransaction, Task> work, CancellationToken cancellationToken = default) =>
        TransactAsync(IsolationLevel.Unspecified, work, cancellationToken);

    /// <summary>Runs work in a transaction, and gives its result.</summary>
    public Task<T> TransactAsync<T>(Func<DatabaseTransaction, Task<T>> work, CancellationToken cancellationToken = default) =>
        TransactAsync(IsolationLevel.Unspecified, work, cancellationToken);

    /// <summary>Runs work in a transaction that is at least as isolated as a level says.</summary>
    public Task TransactAsync(IsolationLevel isolation, Func<DatabaseTransaction, Task> work, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(work);
        return TransactAsync(isolation, WithResultAsync, cancellationToken);

        async Task<bool> WithResultAsync(DatabaseTransaction transaction)
        {
            await work(transaction).ConfigureAwait(false);
            return true;
        }
    }

    /// <summary>Runs work in a transaction that is at least as isolated as a level says, and gives its result.</summary>
    public async Task<T> TransactAsync<T>(
        IsolationLevel isolation, Func<DatabaseTransaction, Task<T>> work, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(work);
        var transaction = await BeginAsync(isolation, cancellationToken).ConfigureAwait(false);
        await using (transaction.ConfigureAwait(false))
        {
            var result = await work(transaction).ConfigureAwait(false);
            if (!transaction.HasEnded)
            {
                await transaction.CommitAsync(cancellationToken).ConfigureAwait(false);
            }

            return result;
        }
    }

    /// <summary>Runs one statement, and gives the number of rows that it changed.</summary>
    public Task<int> ExecuteAsync(Sql sql, CancellationToken cancellationToken = default) => CountAsync(sql.ToNode(), cancellationToken);

    /// <summary>
    /// Runs a script's statements in order, on one connection and in no transaction of its own. A failure names its line.
    /// </summary>
    public async Task ExecuteScriptAsync(string script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        var connection = await RentAsync(Access.Write, cancellationToken).ConfigureAwait(false);
        try
        {
            await Scripts.RunAsync(connection, Dialect, script, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            await ReturnAsync(connection).ConfigureAwait(false);
        }
    }

    /// <summary>Reads every row into an entity or projection, matching columns by name.</summary>
    public Task<List<T>> QueryAsync<T>(Sql sql, CancellationToken cancellationToken = default)
        where T : IMapped<T> => Mapped<T>(sql).ToListAsync(cancellationToken);

    /// <summary>Reads the first row into an entity or projection; it is an error if there is none.</summary>
    public Task<T> QueryFirstAsync<T>(Sql sql, CancellationToken cancellationToken = default)
        where T : IMapped<T> => Mapped<T>(sql).OneAsync(Expect.First, cancellationToken)!;

    /// <summary>Reads the first row into an entity or projection, or gives the default if there is none.</summary>
    public Task<T?> QueryFirstOrDefaultAsync<T>(Sql sql, CancellationToken cancellationToken = default)
        where T : IMapped<T> => Mapped<T>(sql).OneAsync(Expect.FirstOrDefault, cancellationToken);

    /// <summary>Reads the only row into an entity or projection; it is an error if there is none, or more.</summary>
    public Task<T> QuerySingleAsync<T>(Sql sql, CancellationToken cancellationToken = default)
        where T : IMapped<T> => Mapped<T>(sql).OneAsync(Expect.Single, cancellationToken)!;

    /// <summary>Reads the only row into an entity or projection, or gives the default if there is none.</summary>
    public Task<T?> QuerySingleOrDefaultAsync<T>(Sql sql, CancellationToken cancellationToken = default)
        where T : IMapped<T> => Mapped<T>(sql).OneAsync(Expect.SingleOrDefault, cancellationToken);

    /// <summary>Reads rows into an entity or projection as they arrive.</summary>
    public IAsyncEnumerable<T> StreamAsync<T>(Sql sql, CancellationToken cancellationToken = default)
        where T : IMapped<T> => Mapped<T>(sql).StreamAsync(cancellationToken);

    /// <summary>Refuses to join or combine the queries of two databases, which would quietly run both in the first.</summary>
    internal void RequireSameDatabase(Executor other)
    {
        if (this is not NoDatabase && other is not NoDatabase && Owner != other.Owner)
        {
            throw new ArgumentException("One statement cannot use the tables of two databases. Take both from the same one.");
        }
    }

    /// <summary>Throws if a transaction has ended under a stream that is still being read.</summary>
    internal virtual void RequireOpen()
    {
    }

    internal abstract ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken);

    internal abstract ValueTask ReturnAsync(Connection connection);

    internal abstract Task<DatabaseTransaction> StartAsync(IsolationLevel isolation, CancellationToken cancellationToken);

    internal Rows<T> Rows<T>(Sql sql, IRowMapping<T> mapping) => new(this, Dialect.Compile(sql.ToNode()), mapping);

    internal async ValueTask<Outcome> RunAsync(Command command, CancellationToken cancellationToken)
    {
        var connection = await RentAsync(Access.Write, cancellationToken).ConfigureAwait(false);
        try
        {
            return await connection.ExecuteAsync(command, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            await ReturnAsync(connection).ConfigureAwait(false);
        }
    }

    /// <summary>Runs a statement, and gives the number of rows that it changed.</summary>
    internal async Task<int> CountAsync(StatementNode statement, CancellationToken cancellationToken) =>
        int.CreateSaturating((await RunAsync(Dialect.Compile(statement), cancellationToken).ConfigureAwait(false)).Rows);

    private Rows<T> Mapped<T>(Sql sql)
        where T : IMapped<T> => Rows(sql, new NamedMapping<T>(T.Reader));
}
