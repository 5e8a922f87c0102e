using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Npgsql;

namespace Keelson.Postgres;

/// <summary>Runs one of PostgreSQL's own programs on a database. The login goes in its environment, which others cannot list.</summary>
internal static class ClientProgram
{
    public static async Task RunAsync(string program, string[] arguments, Database db, CancellationToken cancellationToken)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // Either would win over the host that is given here, and lead to another database.
        start.Environment.Remove("PGSERVICE");
        start.Environment.Remove("PGHOSTADDR");
        start.Environment["PGDATABASE"] = await db.ScalarAsync<string>($"SELECT current_database()::text", cancellationToken)
            .ConfigureAwait(false);
        start.Environment["PGUSER"] = await db.ScalarAsync<string>($"SELECT session_user::text", cancellationToken).ConfigureAwait(false);
        foreach (var (name, value) in Variables(SettingsOf(db)).Where(variable => !string.IsNullOrEmpty(variable.Value)))
        {
            start.Environment[name] = value;
        }

        using var process = Start(start);
        try
        {
            var errors = process.StandardError.ReadToEndAsync(cancellationToken);
            await process.StandardOutput.BaseStream.CopyToAsync(Stream.Null, cancellationToken).ConfigureAwait(false);
            await process.WaitForExitAsync(cancellationToken).ConfigureAwait(false);
            if (process.ExitCode != 0)
            {
                throw new MigrationException(
                    $"{program} failed, and the database is as it was: {(await errors.ConfigureAwait(false)).Trim()}");
            }
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            throw new MigrationException(
                $"Cannot run {start.FileName}. Install PostgreSQL's client programs, and put them on the PATH.", e);
        }
    }

    private static NpgsqlConnectionStringBuilder SettingsOf(Database db) => db.GetOptions().Url switch
    {
        null => throw new KeelsonException(
            ErrorCode.NotSupported,
            "Backups on PostgreSQL need the database's URL, which a data source hides. Give it in DatabaseOptions.Url."),
        var url when db.GetEngine().Schemes.Any(scheme => url.TrimStart().StartsWith($"{scheme}:", StringComparison.OrdinalIgnoreCase)) =>
            PostgresSettings.FromUrl(url.Trim()),
        var connectionString => PostgresSettings.FromConnectionString(connectionString),
    };

    private static (string Name, string? Value)[] Variables(NpgsqlConnectionStringBuilder settings)
    {
        var servers = (settings.Host ?? "localhost").Split(',', StringSplitOptions.TrimEntries).Select(server =>
            server.LastIndexOf(':') is > 0 and var colon && (server[colon - 1] == ']' || server.IndexOf(':') == colon)
                ? (Host: server[..colon].Trim('[', ']'), Port: server[(colon + 1)..])
                : (Host: server.Trim('[', ']'), Port: settings.Port.ToString(CultureInfo.InvariantCulture))).ToList();
        return
        [
            ("PGHOST", string.Join(',', servers.Select(server => server.Host))),
            ("PGPORT", string.Join(',', servers.Select(server => server.Port))),
            ("PGTARGETSESSIONATTRS", servers.Count > 1 ? "read-write" : null),
            ("PGPASSWORD", settings.Password),
            ("PGPASSFILE", settings.Passfile),
            ("PGSSLMODE", settings.SslMode.ToString().ToLowerInvariant().Replace("verify", "verify-", StringComparison.Ordinal)),
            ("PGSSLROOTCERT", settings.RootCertificate),
            ("PGSSLCERT", settings.SslCertificate),
            ("PGSSLKEY", settings.SslKey),
        ];
    }
}
