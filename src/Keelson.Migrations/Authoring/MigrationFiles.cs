using System.Numerics;
using System.Text;

namespace Keelson;

/// <summary>The files of a new migration, which are saved all or none.</summary>
internal sealed class MigrationFiles(AuthoringOptions options, BigInteger version)
{
    private readonly List<(string Path, string Text)> _files = [];
    private readonly List<string> _withdrawn = [];

    private string Name => $"{version}_{options.Name}";

    public void AddEmpty(EngineFolder folder) =>
        AddScripts(folder, Name, [], "-- Write the statements here.\n", "-- Write the statements that undo the migration here.\n");

    public void Add(MigrationDraft draft)
    {
        _withdrawn.AddRange(draft.Snapshot.Withdrawn);
        if (options.SnapshotOnly)
        {
            AddScripts(
                draft.Folder,
                Name,
                [],
                Comments(["Other migrations make these changes:", .. draft.Diff.Describe()]),
                Comments(["Nothing to undo."]));
            _files.Add((draft.Folder.StepPath(Name), SnapshotStep.Write(draft.Snapshot.Tables, draft.Target)));
            return;
        }

        var halfway = draft.Halfway();
        var wrote = AddStage(draft, Name, draft.Snapshot.Tables, halfway, online: false);
        AddStage(draft, wrote ? $"{MigrationVersions.After(version)}_{options.Name}_online" : Name, halfway, draft.Target, online: true);
    }

    public List<string> Save()
    {
        List<string> saved = [];
        try
        {
            _withdrawn.ForEach(File.Delete);
            foreach (var (path, text) in _files)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                using var file = new FileStream(path, FileMode.CreateNew);
                saved.Add(path);
                file.Write(Encoding.UTF8.GetBytes(text));
            }

            return saved;
        }
        catch
        {
            saved.ForEach(File.Delete);
            throw;
        }
    }

    private static string Comments(IEnumerable<object> lines) => string.Concat(lines.Select(line => $"-- {line}\n"));

    private static string Body(SchemaWriter writer, SchemaDiff diff, bool online) => Comments(diff.Describe())
        + SchemaWriter.Script(online ? writer.WriteOnline(diff) : writer.Write(diff)) switch
        {
            "" => Comments([$"{writer.Dialect.Name} needs no statement for this."]),
            var script => $"\n{script}",
        };

    /// <summary>The lint rules that the migration breaks on the user's own word.</summary>
    private static IEnumerable<string> AskedFor(SchemaDiff diff, bool loses) =>
    [
        .. loses ? [LintRule.DataLoss] : Array.Empty<string>(),
        .. diff.TableRenames.Take(1).Select(_ => "rename-table"),
        .. diff.Altered.SelectMany(table => table.ColumnRenames).Take(1).Select(_ => "rename-column"),
    ];

    private bool AddStage(
        MigrationDraft draft, string name, ImmutableArray<SchemaTable> old, ImmutableArray<SchemaTable> target, bool online)
    {
        var writer = draft.Folder.Writer;
        var up = SchemaDiff.Between(old, target, writer);
        if (up.IsEmpty)
        {
            return false;
        }

        var loses = Hazards.In(up, writer).Any();
        var header = online ? Comments(["keelson:no-transaction"]) : "";
        var caution = loses ? Comments(["This brings back the structure, not the values that were lost."]) : "";
        AddScripts(
            draft.Folder,
            name,
            [.. AskedFor(up, loses).Select(rule => $"keelson:allow {rule}")],
            header + Body(writer, up, online),
            header + caution + Body(writer, SchemaDiff.Between(target, old, writer), online));
        _files.Add((draft.Folder.StepPath(name), SnapshotStep.Write(old, target)));
        return true;
    }

    private void AddScripts(EngineFolder folder, string name, string[] directives, string up, string down)
    {
        _files.Add(
            (folder.ScriptPath(name, "up"), Comments(options.ForwardOnly ? ["keelson:irreversible", .. directives] : directives) + up));
        _files.AddRange(options.ForwardOnly ? [] : [(folder.ScriptPath(name, "down"), down)]);
    }
}
