using Keelson.Infrastructure;
using Npgsql;

namespace Keelson.Benchmarks;

internal sealed class PostgresSite(string serverUrl) : Site
{
    private readonly string _database = $"keelson_benchmark_{Guid.NewGuid():N}";

    public override string Name => "PostgreSQL";

    protected override string VersionQuery => "select split_part(current_setting('server_version'), ' ', 1)";

    protected override string DurabilityQuery =>
        "select 'fsync ' || current_setting('fsync') || ', synchronous_commit ' || current_setting('synchronous_commit')";

    public static IEnumerable<Site> FromEnvironment() =>
        Environment.GetEnvironmentVariable("KEELSON_TEST_POSTGRES") is { Length: > 0 } url ? [new PostgresSite(url)] : [];

    public override Task EmptyAsync() => Db.ExecuteAsync($"truncate items restart identity");

    protected override async Task<string> CreateDatabaseAsync()
    {
        await using var server = Database.Open(serverUrl);
        await server.ExecuteAsync($"create database {Sql.Identifier(_database)}");
        return Settings().ConnectionString;
    }

    protected override async Task DropDatabaseAsync()
    {
        await using var server = Database.Open(serverUrl);
        await server.ExecuteAsync($"drop database if exists {Sql.Identifier(_database)} with (force)");
    }

    protected override Task SettleAsync() => Db.ExecuteAsync($"vacuum analyze");

    protected override Clients Connect()
    {
        // Keelson prepares statements by default. The peers do when Npgsql is told to.
        var tuned = Settings();
        (tuned.MaxAutoPrepare, tuned.AutoPrepareMinUsages) = (256, 2);
        var source = NpgsqlDataSource.Create(tuned);
        var ado = new PostgresAdo(tuned.ConnectionString);
        return new(this, Database.Open(Settings().ConnectionString), ado, source, options => options.UseNpgsql(source));
    }

    private NpgsqlConnectionStringBuilder Settings()
    {
        var url = DatabaseUrl.ParseServer(serverUrl);
        var (host, port) = url.Hosts[0];
        return new() { Host = host, Port = port ?? 5432, Username = url.User, Password = url.Password, Database = _database };
    }
}
