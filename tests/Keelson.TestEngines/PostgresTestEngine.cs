using Keelson.Infrastructure;
using Npgsql;

namespace Keelson.Tests;

internal sealed class PostgresTestEngine : TestEngine
{
    private Database? _server;

    public override string Name => "postgres";

    public override async Task<string> CreateAsync()
    {
        var url = Server("KEELSON_TEST_POSTGRES");
        var server = LazyInitializer.EnsureInitialized(
            ref _server, () => Database.Open(new DatabaseOptions { Url = url, Engine = PostgresEngine.Instance }));
        var name = $"keelson_test_{Guid.NewGuid():N}";

        // The C collation sorts as string.CompareOrdinal does, whatever the server's own is.
        await server.ExecuteAsync($"create database {Sql.Identifier(name)} template template0 encoding 'UTF8' locale 'C'");
        TestScope.AtEnd(
            () => Task.Run(() => server.ExecuteAsync($"drop database {Sql.Identifier(name)} with (force)")).GetAwaiter().GetResult());
        return new UriBuilder(url) { Path = name }.Uri.AbsoluteUri;
    }

    public override string ConnectionString(string url)
    {
        var parts = DatabaseUrl.ParseServer(url);
        var (host, port) = parts.Hosts[0];
        return new NpgsqlConnectionStringBuilder { Host = host, Port = port ?? 5432, Username = parts.User, Password = parts.Password, Database = parts.Path }
            .ConnectionString;
    }
}
