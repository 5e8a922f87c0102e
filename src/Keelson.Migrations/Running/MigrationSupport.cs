namespace Keelson.Infrastructure;

/// <summary>An engine that migrations can run on.</summary>
public interface IMigrationEngine
{
    /// <summary>What the runner needs of it.</summary>
    MigrationSupport Migrations { get; }
}

/// <summary>How a statement stands to transactions and to the session.</summary>
public enum StatementKind
{
    /// <summary>Any other, such as DDL.</summary>
    Other,

    /// <summary>It changes rows, so running it twice may go unnoticed.</summary>
    Data,

    /// <summary>It changes a setting of the session, which later statements may rely on.</summary>
    Setting,

    /// <summary>The engine refuses it in a transaction.</summary>
    OutsideTransaction,

    /// <summary>It begins a transaction with no options.</summary>
    Begin,

    /// <summary>It commits.</summary>
    Commit,

    /// <summary>It begins or ends a transaction in some other way, which a migration may not.</summary>
    OtherTransactionControl,
}

/// <summary>A table that was looked for.</summary>
/// <param name="Name">Its name, with the schema where it is or would be made, so that no later setting can hide it.</param>
/// <param name="Columns">Its columns' names in lower case; none if it does not exist.</param>
public sealed record FoundTable(TableName Name, IReadOnlyList<string> Columns)
{
    /// <summary>Whether it exists.</summary>
    public bool Exists => Columns.Count > 0;
}

/// <summary>What the migration runner needs of an engine. While it holds the lock, the database that it passes is one connection.</summary>
public abstract class MigrationSupport
{
    /// <summary>Whether a rollback undoes DDL. If not, each statement is recorded as it succeeds.</summary>
    public virtual bool HasTransactionalDdl => true;

    /// <summary>How it makes and restores backups.</summary>
    public abstract BackupSupport Backups { get; }

    /// <summary>How it spells a script for its own shell.</summary>
    public abstract ScriptForm Scripts { get; }

    /// <summary>The SQL type for Text, Int64, DateTime or Bytes in a history table. Text must serve as a key.</summary>
    public abstract string TypeName(StoreType type);

    /// <summary>A script that makes a table, and its schema, unless they exist.</summary>
    public abstract string CreateTable(TableName table, string columns);

    /// <summary>Looks for a table.</summary>
    public abstract Task<FoundTable> FindTableAsync(Database db, TableName table, CancellationToken cancellationToken);

    /// <summary>
    /// Takes the lock on a history if it is free, and gives what releases it. The lock must die with the process, and must
    /// keep no transaction open.
    /// </summary>
    public abstract Task<Func<Task>?> TryLockAsync(Database db, TableName history, CancellationToken cancellationToken);

    /// <summary>Notes the session's settings, and gives what puts them back after a migration has changed them.</summary>
    public abstract Task<Func<Task>> SaveSettingsAsync(Database db, CancellationToken cancellationToken);

    /// <summary>Tells what kind a statement is.</summary>
    public abstract StatementKind Classify(string statement);

    /// <summary>Turns what only the engine's shell understands into SQL, keeping every line in its place.</summary>
    /// <param name="script">The script.</param>
    /// <param name="refuse">Makes the error for a line of it, from 1, that cannot be turned.</param>
    public virtual string Translate(string script, Func<int, string, Exception> refuse) => script;

    internal static MigrationSupport Of(Engine engine) => (engine as IMigrationEngine)?.Migrations
        ?? throw new KeelsonException(ErrorCode.NotSupported, $"{engine.Dialect.Name} does not support migrations.");

    /// <summary>A statement's first words and symbols, in upper case.</summary>
    protected static string[] Opening(string statement, SqlSyntax syntax) =>
        [.. SqlLexer.Tokenize(statement, syntax).Where(token => !token.IsTrivia).Take(16)
            .Select(token => token.Text.ToString().ToUpperInvariant())];
}
