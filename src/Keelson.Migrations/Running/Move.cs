namespace Keelson;

/// <summary>One migration on its way up or down, checked and ready to run.</summary>
internal sealed class Move
{
    private Move(PlanEntry entry, MigrationAction action) => (Entry, Action) = (entry, action);

    public PlanEntry Entry { get; }

    public MigrationAction Action { get; }

    public bool IsUp => Action is MigrationAction.Apply or MigrationAction.MarkApplied;

    public bool IsFake => Action is MigrationAction.MarkApplied or MigrationAction.MarkPending;

    public string Source { get; private init; } = "";

    /// <summary>Its SQL, or null if it is code or fake.</summary>
    public List<Batch>? Batches { get; private init; }

    public IEnumerable<ScriptStatement> Statements => (Batches ?? []).SelectMany(batch => batch.Statements);

    public bool IsResumed => Entry.State == MigrationState.Unfinished;

    /// <summary>How many statements an earlier run left done.</summary>
    public int Done => IsResumed ? Entry.Row!.Statements ?? 0 : 0;

    public static Move Up(PlanEntry entry, MigrationSetup setup, bool fake = false) =>
        fake ? new(entry, MigrationAction.MarkApplied) : Prepare(entry, MigrationAction.Apply, setup).RequireUnedited();

    public static Move Down(PlanEntry entry, MigrationSetup setup, bool fake = false) =>
        fake ? new(entry, MigrationAction.MarkPending) : Prepare(entry, MigrationAction.Revert, setup).RequireUnedited();

    public static Move Prepare(PlanEntry entry, MigrationAction action, MigrationSetup setup)
    {
        var migration = entry.Definition!;
        var script = action == MigrationAction.Apply ? migration.Up : migration.Down;
        return script is null && migration.Class is null
            ? throw MigrationErrors.In(migration.Source, "Keelson cannot run this language. Write it in SQL or C#, under its version.")
            : script is null ? new(entry, action) { Source = migration.Source }
            : new(entry, action) { Source = script.Path, Batches = Keelson.Batches.Of(script, setup) };
    }

    public string ChecksumOfFirst(int count) =>
        Statements.Take(count).Aggregate("", (checksum, statement) => Checksums.Extend(checksum, statement.Sql));

    public MigrationStep Describe(bool withSql) => new(Action, Entry.ToString())
    {
        Sql = withSql && Batches is not null ? string.Concat(Statements.Skip(Done).Select(statement => $"{statement.Sql};\n")) : null,
    };

    private Move RequireUnedited() => Done == 0 || ChecksumOfFirst(Done) == Entry.Row!.StatementsChecksum
        ? this
        : throw MigrationErrors.In(
            Source,
            $"its first {Done} statement(s) took effect in a run that stopped, and have been edited since. "
            + "Edit only those after them, or accept the edit with repair.");
}
