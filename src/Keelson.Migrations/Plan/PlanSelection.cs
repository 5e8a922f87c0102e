namespace Keelson;

/// <summary>Picks what a command will apply or revert, and refuses it if the history is not fit for that.</summary>
internal static class PlanSelection
{
    /// <summary>The target that means "before the first migration".</summary>
    public const string Start = "0";

    public static List<PlanEntry> ForUp(MigrationPlan plan, UpOptions options, MigratorOptions settings)
    {
        RequireOne(options.Count, options.To);
        var reach = options.To is null ? plan.Entries : plan.Entries[..(plan.IndexOf(options.To) + 1)];
        var chosen = reach.Where(entry => entry.IsPending || entry.State == MigrationState.Unfinished)
            .Take(options.Count ?? int.MaxValue)
            .ToList();

        Refuse([
            .. plan.Entries.Select(entry => ProblemOf(entry, RowState.Applying, settings)),
            .. plan.Entries.Where(entry => entry.State == MigrationState.Edited).Select(entry =>
                $"{entry} was edited after it was applied ({entry.Definition!.Source}). "
                + "Undo the edit and write a new migration, or accept the edit with repair."),
            .. chosen.Where(entry => entry.State == MigrationState.Late && settings.RefuseLate && !options.Fake).Select(entry =>
                $"{entry} is older than a migration that is already applied. Give it a later version, or allow late migrations."),
            .. from entry in options.Fake ? [] : chosen
               from key in entry.Definition!.Before
               where plan.Find(key) is { Row: not null }
               select $"{entry} must run before {key}, which is already applied. Revert that one first, or remove the directive.",
        ]);
        return chosen;
    }

    /// <summary>The last that this database applied comes first; after a late merge, that is not the plan's last.</summary>
    public static List<PlanEntry> ForDown(MigrationPlan plan, DownOptions options, MigratorOptions settings)
    {
        RequireOne(options.Count, options.To);
        Refuse([.. plan.Entries.Select(entry => ProblemOf(entry, RowState.Reverting, settings))]);
        var kept = options.To is null || (options.To == Start && !plan.Entries.Exists(entry => entry.Key.Version == Start))
            ? 0
            : plan.IndexOf(options.To) + 1;
        return
        [
            .. plan.Entries.Skip(kept)
                .Where(entry => entry.Row is not null && !entry.IsRepeatable)
                .Where(entry => entry.Definition is not null || kept == 0 || entry.Row!.Position > plan.Entries[kept - 1].Row?.Position)
                .OrderByDescending(entry => entry.Row!.Position)
                .Take(options.To is null ? options.Count ?? 1 : int.MaxValue),
        ];
    }

    public static void Refuse(string?[] problems)
    {
        if (problems.OfType<string>().ToList() is [_, ..] found)
        {
            var rest = found.Count > 20 ? $"\nThe status lists {found.Count - 20} more." : "";
            throw MigrationErrors.Create($"Nothing was run. {string.Join("\n", found.Take(20))}{rest}");
        }
    }

    private static string? ProblemOf(PlanEntry entry, RowState resumable, MigratorOptions settings) => entry switch
    {
        { State: MigrationState.Missing } when !settings.AllowMissing =>
            $"{entry} is in the history, but there is no such migration. Bring it back, allow missing ones, or have repair forget it.",
        { State: not MigrationState.Unfinished } => null,
        { Row.Statements: null } =>
            $"{entry} failed under {entry.Row.Origin}, which did not record how far it got. "
            + "Finish or undo it by hand, then have repair mark it applied or pending.",
        _ when entry.Row!.State == resumable => null,
        _ => $"{entry} is half {(resumable == RowState.Applying ? "reverted. Run down" : "applied. Run up")} again to finish that, "
            + "or set it right by hand and have repair mark it applied or pending.",
    };

    private static void RequireOne(int? count, string? to)
    {
        if (count < 1 || (count is not null && to is not null))
        {
            throw MigrationErrors.Create("Give a count of at least 1, or a version to go to, and not both.");
        }
    }
}
