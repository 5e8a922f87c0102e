using System.Data.Common;

namespace Keelson;

/// <summary>Finds which of the program's engines a URL, connection string or connection is for.</summary>
internal static class EngineChoice
{
    public static (Engine Engine, Driver Driver) Open(DatabaseOptions options)
    {
        var text = options.Url?.Trim();
        if (string.IsNullOrEmpty(text))
        {
            throw Invalid("No database was named. Give a URL, such as sqlite:app.db, or a connection string.");
        }

        if (DatabaseUrl.SchemeOf(text) is { } scheme)
        {
            // Only a scheme is safe to show: in "user:password@host" the same place holds the user.
            var named = Choose(
                options, $"the URL scheme {scheme}", engine => engine.Schemes.Contains(scheme, StringComparer.OrdinalIgnoreCase));
            return (named, named.OpenUrl(text));
        }

        var keywords = ParseConnectionString(text);
        var found = options.Engine ?? Choose(options, "this connection string", engine => engine.Recognizes(keywords));
        return (found, found.Open(text));
    }

    public static Engine For(DbConnection connection, DatabaseOptions options) =>
        Choose(options, $"a {connection.GetType()}", engine => engine.Recognizes(connection));

    private static Engine Choose(DatabaseOptions options, string subject, Func<Engine, bool> fits)
    {
        var engines = options.Engine is { } only ? [only] : Registry.Engines;
        Engine? chosen = null;
        foreach (var engine in engines)
        {
            if (fits(engine))
            {
                chosen = chosen is null
                    ? engine
                    : throw Invalid($"Both {chosen.Name} and {engine.Name} take {subject}. Use a URL, or set DatabaseOptions.Engine.");
            }
        }

        return chosen ?? throw Invalid(
            $"No engine takes {subject}. The engines at hand are: {(engines.IsEmpty ? "none" : string.Join(", ", engines.Select(engine => engine.Name)))}. "
            + "Reference the Keelson package of the engine that you mean, or set DatabaseOptions.Engine.");
    }

    private static DbConnectionStringBuilder ParseConnectionString(string text)
    {
        try
        {
            return new() { ConnectionString = text };
        }
        catch (ArgumentException)
        {
            throw Invalid("The database is named by neither a URL, such as sqlite:app.db, nor a connection string of Keyword=value pairs.");
        }
    }

    private static KeelsonException Invalid(string message) => new(ErrorCode.InvalidConfiguration, message);
}
