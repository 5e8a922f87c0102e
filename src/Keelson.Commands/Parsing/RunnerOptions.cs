namespace Keelson.Commands;

/// <summary>The flags for <see cref="MigratorOptions"/>.</summary>
internal sealed class RunnerOptions
{
    private const int LongestWait = 7 * 24 * 60 * 60;

    private readonly Option<string[]> _variables = Flags.List("--var", "name=value", "A value for a Flyway or goose placeholder.");
    private readonly Option<string> _history = Flags.Text("--history-table", "name", "The table that records migrations.");
    private readonly Option<string> _schema = Flags.Text("--history-schema", "name", "The schema of Keelson's own tables.");
    private readonly Option<string> _seeds = Flags.Text("--seed-table", "name", "The table that records seeders.");
    private readonly Option<string> _backup = Flags.Text("--backup", "folder", "Back the database up to this folder before changing it.");
    private readonly Option<int?> _timeout = Flags.Number("--lock-timeout", "seconds", 0, "Stop waiting for another runner after this.");
    private readonly Option<bool> _missing = Flags.Switch("--allow-missing", "Go on though applied migrations have no file.");
    private readonly Option<bool> _late = Flags.Switch("--refuse-late", "Refuse a migration that is older than an applied one.");
    private readonly Option<string> _adopt = Flags.Text("--adopt-from", "table", "Another tool's history, if it has an unusual name.");
    private readonly Option<bool> _sqlx = Flags.Switch("--keep-sqlx-history", "Keep _sqlx_migrations in step as well.");

    public RunnerOptions() => _variables.Validators.Add(result =>
    {
        if (result.Tokens.Any(token => token.Value.IndexOf('=') < 1))
        {
            result.AddError("--var takes NAME=VALUE.");
        }
    });

    public IEnumerable<Option> OfScripts => [_variables, _history, _schema, _sqlx];

    public IEnumerable<Option> OfSeeding => [_seeds, _history, _schema, _timeout];

    public IEnumerable<Option> OfMigrating => [_variables, _backup, _history, _schema, _seeds, _timeout, _missing, _late, _adopt, _sqlx];

    public MigratorOptions Read(ParseResult parsed, MigratorOptions given) => given with
    {
        Variables = given.Variables.ToImmutableDictionary().SetItems(
            from variable in parsed.GetValue(_variables) ?? []
            let parts = variable.Split('=', 2)
            select KeyValuePair.Create(parts[0], parts[1])),
        HistoryTable = parsed.GetValue(_history) ?? given.HistoryTable,
        HistorySchema = parsed.GetValue(_schema) ?? given.HistorySchema,
        SeedTable = parsed.GetValue(_seeds) ?? given.SeedTable,
        BackupFolder = parsed.GetValue(_backup) ?? given.BackupFolder,
        LockTimeout = parsed.GetValue(_timeout) is { } seconds ? TimeSpan.FromSeconds(Math.Min(seconds, LongestWait)) : given.LockTimeout,
        AllowMissing = parsed.GetValue(_missing) || given.AllowMissing,
        RefuseLate = parsed.GetValue(_late) || given.RefuseLate,
        AdoptFrom = parsed.GetValue(_adopt) ?? given.AdoptFrom,
        KeepSqlxHistory = parsed.GetValue(_sqlx) || given.KeepSqlxHistory,
    };
}
