namespace Keelson;

/// <summary>Reads the <c>.sql.conf</c> file that may stand beside one of Flyway's scripts.</summary>
internal static class FlywaySettings
{
    public const string Extension = ".conf";

    public static ScriptPart Apply(ScriptPart part, MigrationFile? settings)
    {
        part = part with { Placeholders = PlaceholderStyle.Flyway };
        foreach (var (index, line) in (settings?.Text ?? "").Split('\n').Index())
        {
            part = line.ToUpperInvariant().Split('=', 2, StringSplitOptions.TrimEntries) switch
            {
                [""] or [['#', ..], ..] or ["ENCODING", "UTF-8"] => part,
                ["EXECUTEINTRANSACTION" or "PLACEHOLDERREPLACEMENT" or "SHOULDEXECUTE", "TRUE"] => part,
                ["EXECUTEINTRANSACTION", "FALSE"] => part with { InTransaction = false },
                ["PLACEHOLDERREPLACEMENT", "FALSE"] => part with { Placeholders = PlaceholderStyle.None },
                _ => throw MigrationErrors.At(
                    settings!.Path, index + 1, "this setting is not supported. Only executeInTransaction and placeholderReplacement are."),
            };
        }

        return part;
    }
}
