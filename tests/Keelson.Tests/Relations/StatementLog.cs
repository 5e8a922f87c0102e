using System.Collections.Immutable;
using System.Data;
using System.Data.Common;
using Keelson.Infrastructure;

namespace Keelson.Tests.Relations;

/// <summary>An engine that notes each statement on its way to a real one.</summary>
internal sealed class StatementLog(Engine real) : Engine
{
    public List<string> Statements { get; } = [];

    /// <summary>Runs before each statement is sent.</summary>
    public Func<Task>? Before { get; set; }

    public override string Name => real.Name;

    public override ImmutableArray<string> Schemes => real.Schemes;

    public override Dialect Dialect => real.Dialect;

    /// <summary>Opens an empty database that has a model's tables.</summary>
    public static async Task<(Database Db, StatementLog Log)> OpenAsync(TestEngine engine, string model)
    {
        var url = await engine.CreateAsync();
        await using var plain = Database.Open(new DatabaseOptions { Url = url, Models = [model] });
        await plain.SyncSchemaAsync();
        var log = new StatementLog(plain.GetEngine());
        return (TestScope.Own(Database.Open(new DatabaseOptions { Url = url, Engine = log })), log);
    }

    public override bool Recognizes(DbConnectionStringBuilder connectionString) => real.Recognizes(connectionString);

    public override bool Recognizes(DbConnection connection) => real.Recognizes(connection);

    public override Driver OpenUrl(string url) => new Source(this, real.OpenUrl(url));

    public override Driver Open(string connectionString) => new Source(this, real.Open(connectionString));

    public override Driver Open(DbDataSource dataSource) => new Source(this, real.Open(dataSource));

    public override Driver Open(DbConnection connection, DbTransaction? transaction) =>
        new Source(this, real.Open(connection, transaction));

    private async Task<Command> NoteAsync(Command command)
    {
        lock (Statements)
        {
            Statements.Add(command.Statement.Sql);
        }

        await (Before?.Invoke() ?? Task.CompletedTask);
        return command;
    }

    private sealed class Source(StatementLog log, Driver real) : Driver
    {
        public override async ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken) =>
            new Session(log, await real.RentAsync(access, cancellationToken));

        protected override void Close() => real.Dispose();
    }

    private sealed class Session(StatementLog log, Connection real) : Connection
    {
        public override bool IsTransactionAborted => real.IsTransactionAborted;

        public override async ValueTask<Cursor> OpenAsync(Command command, CancellationToken cancellationToken) =>
            await real.OpenAsync(await log.NoteAsync(command), cancellationToken);

        public override async ValueTask<Outcome> ExecuteAsync(Command command, CancellationToken cancellationToken) =>
            await real.ExecuteAsync(await log.NoteAsync(command), cancellationToken);

        public override ValueTask<bool> TryBeginAsync(IsolationLevel isolation, CancellationToken cancellationToken) =>
            real.TryBeginAsync(isolation, cancellationToken);

        public override ValueTask<bool> TryBeginSnapshotAsync(CancellationToken cancellationToken) =>
            real.TryBeginSnapshotAsync(cancellationToken);

        public override ValueTask SaveAsync(string savepoint, CancellationToken cancellationToken) =>
            real.SaveAsync(savepoint, cancellationToken);

        public override ValueTask CommitAsync(string? savepoint, CancellationToken cancellationToken) =>
            real.CommitAsync(savepoint, cancellationToken);

        public override ValueTask RollbackAsync(string? savepoint) => real.RollbackAsync(savepoint);

        public override ValueTask ReturnAsync() => real.ReturnAsync();
    }
}
