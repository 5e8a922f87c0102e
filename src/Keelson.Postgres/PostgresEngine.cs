using System.Data.Common;
using Keelson;
using Keelson.Postgres;
using Npgsql;

[assembly: ProvidesEngine(typeof(PostgresEngine), "postgres")]

namespace Keelson;

/// <summary>PostgreSQL: <c>postgres://user:password@host:5432/database</c>.</summary>
public sealed class PostgresEngine : Engine, ISchemaEngine, IMigrationEngine, ILintEngine
{
    private PostgresEngine()
    {
    }

    /// <summary>The engine, for <see cref="DatabaseOptions.Engine"/>.</summary>
    public static PostgresEngine Instance { get; } = new();

    /// <inheritdoc/>
    public override string Name => "postgres";

    /// <inheritdoc/>
    public override ImmutableArray<string> Schemes { get; } = ["postgres", "postgresql"];

    /// <inheritdoc/>
    public override Dialect Dialect { get; } = PostgresDialect.Instance;

    SchemaWriter ISchemaEngine.SchemaWriter => new PostgresSchemaWriter(Dialect);

    SchemaReader ISchemaEngine.SchemaReader => new PostgresSchemaReader();

    ScriptSession ISchemaEngine.CreateScriptSession() => new PostgresScriptSession();

    MigrationSupport IMigrationEngine.Migrations => new PostgresMigrationSupport(Dialect);

    IReadOnlyList<LintRule> ILintEngine.LintRules => PostgresRules.All;

    /// <inheritdoc/>
    public override bool Recognizes(DbConnectionStringBuilder connectionString) =>
        connectionString.ContainsKey("Host") || connectionString.ContainsKey("Server");

    /// <inheritdoc/>
    public override bool Recognizes(DbConnection connection) => connection is NpgsqlConnection;

    /// <inheritdoc/>
    public override Driver OpenUrl(string url) => DataSourceDriver.Open(PostgresSettings.FromUrl(url));

    /// <inheritdoc/>
    public override Driver Open(string connectionString) => DataSourceDriver.Open(PostgresSettings.FromConnectionString(connectionString));

    /// <inheritdoc/>
    public override Driver Open(DbDataSource dataSource) => new DataSourceDriver(dataSource);

    /// <inheritdoc/>
    public override Driver Open(DbConnection connection, DbTransaction? transaction) =>
        new BorrowingDriver((NpgsqlConnection)connection, (NpgsqlTransaction?)transaction);
}
