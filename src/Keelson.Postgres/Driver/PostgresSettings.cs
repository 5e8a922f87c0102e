using Npgsql;

namespace Keelson.Postgres;

/// <summary>Turns a URL or connection string into a data source.</summary>
internal static class PostgresSettings
{
    private const int PreparedStatements = 256;

    public static NpgsqlConnectionStringBuilder FromUrl(string url)
    {
        var parts = DatabaseUrl.ParseServer(url);
        var settings = new NpgsqlConnectionStringBuilder { Username = parts.User, Password = parts.Password };
        settings.Database = parts.Path.Length > 0 ? parts.Path : null;
        if (parts.Hosts is [var (host, port)])
        {
            (settings.Host, settings.Port) = (host.Length > 0 ? host : "localhost", port ?? settings.Port);
        }
        else
        {
            settings.Host = parts.Hosts.IsEmpty ? "localhost" : string.Join(',', parts.Hosts.Select(HostAndPort));
        }

        foreach (var (name, value) in parts.Options)
        {
            try
            {
                settings[Keyword(name, settings)] = name is "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
            }
            catch (Exception e) when (e is ArgumentException or FormatException or OverflowException or InvalidCastException)
            {
                throw Invalid(
                    $"The PostgreSQL URL's option {name} is unknown or has a wrong value. It takes libpq's common options, and Npgsql's keywords.");
            }
        }

        return settings;
    }

    public static NpgsqlConnectionStringBuilder FromConnectionString(string connectionString)
    {
        try
        {
            return new(connectionString);
        }
        catch (Exception e) when (e is ArgumentException or FormatException or OverflowException or InvalidCastException)
        {
            // Npgsql's message quotes the keyword, which in a malformed string can be part of the password.
            throw Invalid(
                "The connection string has a keyword or value that Npgsql does not take. Put a value that has ; in it in quotes.");
        }
    }

    public static NpgsqlDataSource Build(NpgsqlConnectionStringBuilder settings)
    {
        if (!settings.ShouldSerialize("Max Auto Prepare"))
        {
            settings.MaxAutoPrepare = PreparedStatements;
            settings.AutoPrepareMinUsages = settings.ShouldSerialize("Auto Prepare Min Usages") ? settings.AutoPrepareMinUsages : 2;
        }

        // Npgsql would join a TransactionScope that happens to be open, which no other engine does.
        settings.Enlist = settings.ShouldSerialize("Enlist") && settings.Enlist;

        // So that a DateTime is UTC also in a column of the type timestamp, which the server converts by this zone.
        settings.Timezone ??= "UTC";
        try
        {
            return new NpgsqlSlimDataSourceBuilder(settings.ConnectionString)
                .EnableArrays().EnableRanges().EnableNetworkTypes().EnableTransportSecurity().Build();
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException or InvalidOperationException)
        {
            throw Invalid($"The PostgreSQL settings do not go together: {e.Message}");
        }
    }

    private static string HostAndPort((string Host, int? Port) server) =>
        (server.Host.Contains(':') ? $"[{server.Host}]" : server.Host)
            + (server.Port is { } port ? FormattableString.Invariant($":{port}") : "");

    private static string Keyword(string option, NpgsqlConnectionStringBuilder settings) => option switch
    {
        "user" => "Username",
        "dbname" => "Database",
        "sslrootcert" => "Root Certificate",
        "sslcert" => "SSL Certificate",
        "connect_timeout" => "Timeout",
        _ when option.Replace('_', ' ') is var spaced && settings.ContainsKey(spaced) => spaced,
        _ => option.Replace("_", "", StringComparison.Ordinal),
    };

    private static KeelsonException Invalid(string message) => new(ErrorCode.InvalidConfiguration, message);
}
