namespace Keelson;

/// <summary>What a command did or, in a dry run, would do.</summary>
/// <param name="Steps">Each thing done, in order; none if there was nothing to do.</param>
/// <param name="Warnings">What did not stop it but should be read, such as a late or missing migration.</param>
/// <param name="Backup">The path of the backup that was made first, if one was.</param>
public sealed record MigrationReport(IReadOnlyList<MigrationStep> Steps, IReadOnlyList<string> Warnings, string? Backup = null);

/// <summary>One thing that a command did.</summary>
/// <param name="Action">What was done.</param>
/// <param name="Name">The migration or seeder, after its model unless that is the default one; or the file.</param>
public sealed record MigrationStep(MigrationAction Action, string Name)
{
    /// <summary>How long it took.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>In a dry run, the statements that would run, unless code runs instead.</summary>
    public string? Sql { get; init; }
}

/// <summary>What a command does with a migration, seeder or file.</summary>
public enum MigrationAction
{
    /// <summary>Runs a migration up.</summary>
    Apply,

    /// <summary>Runs a migration down.</summary>
    Revert,

    /// <summary>Records a migration as applied, without running it.</summary>
    MarkApplied,

    /// <summary>Records a migration as not applied, without reverting it.</summary>
    MarkPending,

    /// <summary>Accepts an edited migration as it now is.</summary>
    AcceptEdit,

    /// <summary>Counts one statement of an unfinished migration as done.</summary>
    SkipStatement,

    /// <summary>Runs a seeder.</summary>
    Seed,

    /// <summary>Restores a backup.</summary>
    Restore,

    /// <summary>Writes a file.</summary>
    WriteFile,

    /// <summary>Deletes a file.</summary>
    DeleteFile,
}

/// <summary>News of a command that is running.</summary>
/// <param name="Stage">What is happening.</param>
/// <param name="Step">The step that starts or has finished.</param>
/// <param name="Number">Which step it is, from 1.</param>
/// <param name="Total">How many steps there are.</param>
public sealed record MigrationProgress(MigrationStage Stage, MigrationStep? Step = null, int Number = 0, int Total = 0);

/// <summary>What a command is doing.</summary>
public enum MigrationStage
{
    /// <summary>Another runner has the lock.</summary>
    WaitingForLock,

    /// <summary>A backup is being made.</summary>
    BackingUp,

    /// <summary>A step starts.</summary>
    Starting,

    /// <summary>A step has finished.</summary>
    Finished,
}
