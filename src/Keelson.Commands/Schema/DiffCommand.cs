namespace Keelson.Commands;

internal sealed class DiffCommand()
    : WorkspaceVerb("diff", "List what the database lacks to equal the model. Exit 1 on drift.", Needs.Database | Needs.Model)
{
    public override IEnumerable<(string, string)> Examples => [("", "compare DATABASE_URL with the classes")];

    protected override async Task<int> RunAsync(Session session)
    {
        var printer = session.Printer;
        var report = await LiveSchema.CompareAsync(session.Database, session.Model, session.Cancellation).ConfigureAwait(false);
        foreach (var change in report.Drift)
        {
            printer.Line(printer.Paint($"{change}", Tint.Yellow));
        }

        foreach (var name in report.Unknown)
        {
            printer.Note($"Not in the model, and not counted: {name}");
        }

        printer.Note(report.IsInSync ? "The database matches the model." : "The database differs from the model.");
        return ExitCode.Of(!report.IsInSync);
    }
}
