namespace Keelson.Infrastructure;

/// <summary>Writes migrations by comparing a model with its snapshot. It needs no database.</summary>
public static class MigrationAuthor
{
    private const int LongestName = 100;

    /// <summary>Writes a migration for each engine on which the model has changed. If it throws, it has written nothing.</summary>
    /// <param name="definitions">The generator's JSON definitions.</param>
    /// <param name="engines">The engines to write for.</param>
    /// <param name="folder">The migrations folder, which is made if need be.</param>
    /// <param name="options">What to write.</param>
    public static AuthoredMigration Write(
        IEnumerable<string> definitions, IReadOnlyList<Engine> engines, string folder, AuthoringOptions options)
    {
        RequireName(options.Name, "migration");
        var folders = Folders(engines, folder, options.Model);
        return OnFiles(folder, () =>
        {
            var files = new MigrationFiles(options, MigrationVersions.Next(folder, options.OtherMigrations, options.Clock));
            if (options.Empty)
            {
                folders.ForEach(files.AddEmpty);
                return new AuthoredMigration(files.Save(), []);
            }

            var drafts = Draft(definitions, folders, options);
            Hazards.Refuse(options.SnapshotOnly ? [] : drafts.SelectMany(draft => draft.Hazards), options.AllowDataLoss);
            drafts.ForEach(files.Add);
            return new AuthoredMigration(files.Save(), Changes(drafts));
        });
    }

    /// <summary>The changes to a model that no migration makes yet. It throws if two migrations clash.</summary>
    public static IReadOnlyList<SchemaChange> Unwritten(
        IEnumerable<string> definitions, IReadOnlyList<Engine> engines, string folder, string model = ModelAttribute.Default) =>
        OnFiles(folder, () => Changes(Draft(definitions, Folders(engines, folder, model), new("") { Model = model })));

    /// <summary>Whether a text can be a migration's name.</summary>
    public static bool CanName(string name) =>
        name.Length is > 0 and <= LongestName && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-');

    private static List<MigrationDraft> Draft(IEnumerable<string> definitions, List<EngineFolder> folders, AuthoringOptions options)
    {
        var model = SchemaModel.From(definitions, options.Model);
        var renames = new RenameQuestions(options.ConfirmRename);
        var snapshots = folders.ConvertAll(Snapshot.Read);
        var drafts = folders.Zip(snapshots, (folder, snapshot) =>
            new MigrationDraft(folder, snapshot, renames.Settle(snapshot.Tables, model.For(folder.Engine), folder.Writer)));
        return [.. drafts.Where(draft => !draft.Diff.IsEmpty)];
    }

    private static List<SchemaChange> Changes(List<MigrationDraft> drafts) =>
        [.. drafts.SelectMany(draft => draft.Diff.Describe()).Distinct()];

    private static List<EngineFolder> Folders(IReadOnlyList<Engine> engines, string folder, string model)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        foreach (var part in model.Split('.'))
        {
            RequireName(part, "model's folder");
        }

        return engines is []
            ? throw new KeelsonException(
                ErrorCode.Migration, "There is no engine to write for. Reference an engine package, such as Keelson.Sqlite.")
            : [.. engines.Distinct().Select(engine => new EngineFolder(folder, model, engine))];
    }

    private static void RequireName(string name, string what)
    {
        if (!CanName(name))
        {
            throw new KeelsonException(
                ErrorCode.Migration, $"'{name}' cannot name a {what}. Use up to {LongestName} letters, digits, _ and -.");
        }
    }

    private static T OnFiles<T>(string folder, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new KeelsonException(ErrorCode.Migration, $"Cannot use the migrations folder {folder}: {e.Message}", e);
        }
    }
}
