namespace Keelson;

/// <summary>A change that is not written unasked.</summary>
/// <param name="Explanation">The thing, the cause and the way out.</param>
/// <param name="IsLoss">Whether allowing data loss lets it through.</param>
internal sealed record Hazard(string Explanation, bool IsLoss = true);

/// <summary>Finds the changes that lose data or cannot apply to a table with rows.</summary>
internal static class Hazards
{
    public static IEnumerable<Hazard> In(SchemaDiff diff, SchemaWriter writer)
    {
        var likely = RenameQuestions.Likely(diff).ToLookup(rename => (rename.Table, rename.From));
        return
        [
            .. diff.Dropped.Select(
                table => new Hazard($"The table {table.Name} would be dropped with its rows.{Hint(null, $"{table.Name}")}")),
            .. diff.Altered.SelectMany(table => In(table, writer, column => Hint($"{table.New.Name}", column))),
        ];

        string Hint(string? table, string name) => likely[(table, name)].FirstOrDefault() is { } rename
            ? $" If it was renamed to {rename.To}, mark that [RenamedFrom(\"{name}\")]."
            : "";
    }

    public static void Refuse(IEnumerable<Hazard> hazards, bool allowsLoss)
    {
        // Engines word a change of type differently, and one of them is enough.
        var standing = hazards.Where(hazard => !(allowsLoss && hazard.IsLoss))
            .DistinctBy(hazard => hazard.Explanation.Split(" from ")[0]).ToList();
        if (standing is not [])
        {
            throw new KeelsonException(
                ErrorCode.Migration,
                $"No migration was written.\n  {string.Join("\n  ", standing.Select(hazard => hazard.Explanation))}"
                + (standing.Exists(hazard => hazard.IsLoss) ? "\nIf the loss is meant, pass --allow-data-loss." : ""));
        }
    }

    private static IEnumerable<Hazard> In(TableDiff table, SchemaWriter writer, Func<string, string> hint)
    {
        var name = table.New.Name;
        foreach (var column in table.DroppedColumns.Where(column => column.Computed is null))
        {
            yield return new(table.AddedColumns.Any(added => added.Id == column.Id)
                ? $"The values of {name}.{column.Name} would be replaced by computed ones."
                : $"The column {name}.{column.Name} would be dropped with its values.{hint(column.Name)}");
        }

        foreach (var change in table.AlteredColumns.Where(change => change.New.Computed is null))
        {
            if (!Widening.HoldsEveryValue(change.Old, change.New, writer))
            {
                yield return new(
                    $"The column {name}.{change.New.Name} would be narrowed {DiffWording.DescribeType(change)}, which may not hold its "
                    + "values.");
            }

            if (change is { Old.Nullable: true, New.Nullable: false })
            {
                yield return new($"The column {name}.{change.New.Name} would be narrowed to refuse null. "
                    + (change.New.Default is null ? "The migration fails if a row has none." : "Each null would become the default."));
            }
        }

        foreach (var column in table.AddedColumns.Where(column => column.NeedsValue()))
        {
            yield return new(
                $"The new column {name}.{column.Name} is required, and has no default for the rows that are there. "
                + "Give it a [Default], or make it nullable.",
                IsLoss: false);
        }
    }
}
