namespace Keelson.Commands;

internal sealed class StatusCommand : WorkspaceVerb
{
    private readonly Option<bool> _pending = Flags.Switch("--pending", "List only those that up would run.");
    private readonly Option<bool> _applied = Flags.Switch("--applied", "List only those that the database has.");
    private readonly Option<bool> _json = Flags.Switch("--json", "Print JSON.");

    public StatusCommand()
        : base("status", "List where each migration stands. Exit 1 if one needs repair.", Needs.Database | Needs.Migrations)
    {
        Array.ForEach<Option>([_pending, _applied, _json], Add);
        AllowOneOf(_pending, _applied);
    }

    public override IEnumerable<(string, string)> Examples => [("", "list them all"), ("--pending --json", "for a program to read")];

    protected override async Task<int> RunAsync(Session session)
    {
        var status = await session.Migrator().StatusAsync(session.Cancellation).ConfigureAwait(false);
        var shown = session.Get(_pending) ? status.Pending : session.Get(_applied) ? status.Applied : status.Migrations;
        if (session.Get(_json))
        {
            session.Printer.Line(StatusJson.Write(shown, status.Warnings));
        }
        else
        {
            session.Printer.Table(["Migration", "State", "Applied at", "Took", "Way down"], shown.Select(Row));
            session.Printer.Note($"{status.Applied.Count} applied, {status.Pending.Count} pending.");
        }

        session.Printer.Warn([.. status.Warnings, .. status.Migrations.Select(one => Advice(one, session.Program)).OfType<string>()]);
        return ExitCode.Of(status.HasProblems);
    }

    private static string NameOf(MigrationInfo migration) =>
        migration.Model == ModelAttribute.Default ? migration.Name : $"{migration.Model}/{migration.Name}";

    private static Cell[] Row(MigrationInfo migration) =>
    [
        NameOf(migration),
        new($"{migration.State}".ToLowerInvariant(), migration.State switch
        {
            MigrationState.Applied => Tint.Green,
            MigrationState.Pending or MigrationState.Late => Tint.Yellow,
            _ => Tint.Red,
        }),
        StepPrinter.Time(migration.AppliedAt),
        migration.Duration is { } duration ? StepPrinter.Time(duration) : "",
        migration.IsReversible ? "reversible" : "irreversible",
    ];

    private static string? Advice(MigrationInfo migration, string program) => migration.State switch
    {
        MigrationState.Edited => $"{NameOf(migration)} has changed since it was applied. Restore it, or run '{program} migrate repair'.",
        MigrationState.Missing =>
            $"{NameOf(migration)} is applied but has no file. Restore it, or run '{program} migrate repair --forget-missing'.",
        MigrationState.Unfinished =>
            $"{NameOf(migration)} stopped half way. Run the command again, or see '{program} migrate repair --help'.",
        _ => null,
    };
}
