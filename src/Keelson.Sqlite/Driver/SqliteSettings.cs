using Microsoft.Data.Sqlite;

namespace Keelson.Sqlite;

/// <summary>Turns a URL or connection string into the settings of the connections that Keelson opens.</summary>
internal static class SqliteSettings
{
    public static SqliteConnectionStringBuilder FromUrl(string url)
    {
        var parts = DatabaseUrl.ParseFile(url);
        if (parts.Path.Length == 0)
        {
            throw Invalid("The SQLite URL names no file. Write sqlite:app.db, or sqlite::memory: for a database in memory.");
        }

        // sqlite:///C:/data/app.db is how a URL spells a path with a drive.
        var path = OperatingSystem.IsWindows() && parts.Path is ['/', _, ':', ..] ? parts.Path[1..] : parts.Path;
        var settings = new SqliteConnectionStringBuilder { DataSource = path };
        foreach (var (name, value) in parts.Options)
        {
            try
            {
                settings[name.Replace('_', ' ')] = name == "mode" ? Mode(value) : value;
            }
            catch (Exception e) when (e is ArgumentException or FormatException or OverflowException)
            {
                throw Invalid($"The SQLite URL's option {name} is unknown or has a wrong value. The options are mode (ro, rw, rwc or memory), "
                    + "default_timeout, and the other keywords of Microsoft.Data.Sqlite.");
            }
        }

        return Complete(settings);
    }

    public static SqliteConnectionStringBuilder FromConnectionString(string connectionString)
    {
        try
        {
            return Complete(new(connectionString));
        }
        catch (Exception e) when (e is ArgumentException or FormatException or OverflowException)
        {
            throw Invalid("The connection string has a keyword or value that Microsoft.Data.Sqlite does not take.");
        }
    }

    /// <summary>Whether the database lives and dies with one connection.</summary>
    public static bool IsTransient(SqliteConnectionStringBuilder settings) => settings.Mode == SqliteOpenMode.Memory
        || settings.DataSource is "" or ":memory:"
        || (settings.DataSource.StartsWith("file:", StringComparison.OrdinalIgnoreCase)
            && (settings.DataSource.Contains(":memory:", StringComparison.Ordinal)
                || settings.DataSource.Contains("mode=memory", StringComparison.Ordinal)));

    private static SqliteConnectionStringBuilder Complete(SqliteConnectionStringBuilder settings)
    {
        // Prepared statements belong to a connection, so Keelson keeps its connections itself.
        settings.Pooling = false;
        settings.ForeignKeys ??= true;

        // Connections open later, by when the current folder may be another.
        if (!IsTransient(settings)
            && !settings.DataSource.StartsWith("file:", StringComparison.OrdinalIgnoreCase)
            && settings.DataSource[0] != '|')
        {
            settings.DataSource = Path.GetFullPath(settings.DataSource);
        }

        return settings;
    }

    private static string Mode(string mode) => mode switch
    {
        "ro" => nameof(SqliteOpenMode.ReadOnly),
        "rw" => nameof(SqliteOpenMode.ReadWrite),
        "rwc" => nameof(SqliteOpenMode.ReadWriteCreate),
        _ => mode,
    };

    private static KeelsonException Invalid(string message) => new(ErrorCode.InvalidConfiguration, message);
}
