using System.Globalization;

namespace Keelson.Commands;

/// <summary>Prints each step as it finishes, so that what was done is on record even if a later one fails.</summary>
internal sealed class StepPrinter(Printer printer)
{
    private readonly List<(MigrationAction, string)> _printed = [];

    public static string Planned(MigrationStep step) => $"Would {Wording(step.Action).Plan} {step.Name}";

    public static string Time(TimeSpan duration) => duration.TotalSeconds < 1
        ? string.Create(CultureInfo.InvariantCulture, $"{duration.TotalMilliseconds:0} ms")
        : string.Create(CultureInfo.InvariantCulture, $"{duration.TotalSeconds:0.0} s");

    public static string Time(DateTime? moment) => moment?.ToString("u", CultureInfo.InvariantCulture) ?? "";

    public void Follow(MigrationProgress progress)
    {
        if (progress is { Stage: MigrationStage.Finished, Step: { } finished })
        {
            Done(finished);
            _printed.Add((finished.Action, finished.Name));
            return;
        }

        printer.Busy(progress switch
        {
            { Step: { } step } => $"[{progress.Number}/{progress.Total}] {step.Name}",
            { Stage: MigrationStage.BackingUp } => "Backing up",
            _ => "Waiting for another runner to finish",
        });
    }

    /// <summary>Prints what is left of a report, and gives the exit code.</summary>
    public int Finish(MigrationReport report, bool isDryRun, string ifNothing)
    {
        foreach (var step in report.Steps.Where(step => !_printed.Remove((step.Action, step.Name))))
        {
            if (!isDryRun)
            {
                Done(step);
                continue;
            }

            // As a comment, so that the whole reads as SQL.
            printer.Line(step.Sql is null ? Planned(step) : $"{printer.Paint($"-- {Planned(step)}", Tint.Bold)}\n{step.Sql.TrimEnd()}\n");
        }

        if (report.Backup is not null || report.Steps is [])
        {
            printer.Line(report.Backup is null ? ifNothing : $"The backup from before is {report.Backup}");
        }

        printer.Warn(report.Warnings);
        return ExitCode.Done;
    }

    private static (string Plan, string Past) Wording(MigrationAction action) => action switch
    {
        MigrationAction.Apply => ("apply", "Applied"),
        MigrationAction.Revert => ("revert", "Reverted"),
        MigrationAction.MarkApplied => ("record as applied", "Recorded as applied"),
        MigrationAction.MarkPending => ("record as not applied", "Recorded as not applied"),
        MigrationAction.AcceptEdit => ("accept the edit to", "Accepted the edit to"),
        MigrationAction.SkipStatement => ("skip a statement of", "Skipped a statement of"),
        MigrationAction.Seed => ("seed", "Seeded"),
        MigrationAction.Restore => ("restore", "Restored"),
        MigrationAction.WriteFile => ("write", "Wrote"),
        MigrationAction.DeleteFile => ("delete", "Deleted"),
        _ => throw new ArgumentOutOfRangeException(nameof(action)),
    };

    private void Done(MigrationStep step) => printer.Line($"{printer.Paint(Wording(step.Action).Past, Tint.Green)} {step.Name}"
        + (step.Duration == default ? "" : printer.Paint($" ({Time(step.Duration)})", Tint.Faint)));
}
