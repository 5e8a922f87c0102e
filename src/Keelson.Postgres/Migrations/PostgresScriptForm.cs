namespace Keelson.Postgres;

/// <summary>Scripts for <c>psql</c>.</summary>
internal sealed class PostgresScriptForm : ScriptForm
{
    public override string Preamble => "-- Run with: psql -f FILE URL\n\\set ON_ERROR_STOP on\n\\encoding UTF8\n\n";

    public override IEnumerable<string> ResetSettings => ["RESET ROLE", "RESET ALL"];

    public static string When(string condition, IEnumerable<string> statements)
    {
        var body = Terminated(statements.Select(statement => $"EXECUTE {Quoted(statement)}"));
        return $"DO {Quoted($"\nBEGIN\nIF {condition} THEN\n{body}END IF;\nEND\n")};\n";
    }

    public override string Write(IReadOnlyList<string> statements, bool inTransaction, string? condition)
    {
        // Outside a transaction the condition is psql's to keep: a DO block cannot hold CREATE INDEX CONCURRENTLY.
        var text = condition is null ? Terminated(statements)
            : inTransaction ? When(condition, statements)
            : $"SELECT {condition} AS keelson_due \\gset\n\\if :keelson_due\n{Terminated(statements)}\\endif\n";
        return inTransaction ? $"BEGIN;\n{text}COMMIT;\n" : text;
    }

    private static string Quoted(string text)
    {
        var tag = "$k";
        while (text.Contains(tag, StringComparison.Ordinal))
        {
            tag += "k";
        }

        return $"{tag}${text}{tag}$";
    }
}
