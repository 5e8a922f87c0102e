using System.Data.Common;
using Keelson;
using Keelson.Sqlite;
using Microsoft.Data.Sqlite;

[assembly: ProvidesEngine(typeof(SqliteEngine), "sqlite")]

namespace Keelson;

/// <summary>SQLite: <c>sqlite:app.db</c>, or <c>sqlite::memory:</c>.</summary>
public sealed class SqliteEngine : Engine, ISchemaEngine, IMigrationEngine, ILintEngine
{
    private SqliteEngine()
    {
    }

    /// <summary>The engine, for <see cref="DatabaseOptions.Engine"/>.</summary>
    public static SqliteEngine Instance { get; } = new();

    /// <inheritdoc/>
    public override string Name => "sqlite";

    /// <inheritdoc/>
    public override ImmutableArray<string> Schemes { get; } = ["sqlite", "sqlite3"];

    /// <inheritdoc/>
    public override Dialect Dialect { get; } = new SqliteDialect();

    SchemaWriter ISchemaEngine.SchemaWriter => new SqliteSchemaWriter(Dialect);

    SchemaReader ISchemaEngine.SchemaReader => new SqliteSchemaReader(Dialect);

    ScriptSession ISchemaEngine.CreateScriptSession() => new SqliteScriptSession(Dialect);

    MigrationSupport IMigrationEngine.Migrations => new SqliteMigrationSupport(Dialect);

    IReadOnlyList<LintRule> ILintEngine.LintRules => SqliteRules.All;

    /// <inheritdoc/>
    public override bool Recognizes(DbConnectionStringBuilder connectionString) =>
        (connectionString.ContainsKey("Data Source") || connectionString.ContainsKey("DataSource")
            || connectionString.ContainsKey("Filename"))
        && !connectionString.ContainsKey("Initial Catalog") && !connectionString.ContainsKey("Database");

    /// <inheritdoc/>
    public override bool Recognizes(DbConnection connection) => connection is SqliteConnection;

    /// <inheritdoc/>
    public override Driver OpenUrl(string url) => new PooledDriver(SqliteSettings.FromUrl(url));

    /// <inheritdoc/>
    public override Driver Open(string connectionString) => new PooledDriver(SqliteSettings.FromConnectionString(connectionString));

    /// <inheritdoc/>
    public override Driver Open(DbDataSource dataSource) => new BorrowingDriver(() => (SqliteConnection)dataSource.CreateConnection());

    /// <inheritdoc/>
    public override Driver Open(DbConnection connection, DbTransaction? transaction) => new BorrowingDriver(() =>
        transaction is { Connection: null }
            ? throw new InvalidOperationException("The transaction that this database was opened over has ended.")
            : (SqliteConnection)connection);
}
