namespace Keelson;

/// <summary>Files to write and to delete. All are written before the first is deleted, so that a failure loses nothing.</summary>
internal sealed class FileChanges
{
    private readonly List<(string Path, string Text)> _writes = [];
    private readonly List<string> _deletes = [];

    public void Write(string path, string text) => _writes.Add((path, text));

    public void Delete(string path) => _deletes.Add(path);

    // The way down first: it is an error to find one with no way up.
    public void Delete(IEnumerable<MigrationDefinition> migrations) =>
        _deletes.AddRange(migrations.SelectMany(one => one.Files.Reverse()).Where(file => file.IsOnDisk).Select(file => file.Path));

    public List<MigrationStep> Apply(bool isDryRun) => MigrationErrors.OnFiles<List<MigrationStep>>("change the migrations folder", () =>
    {
        foreach (var (path, text) in isDryRun ? [] : _writes)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText($"{path}.partial", text);
            File.Move($"{path}.partial", path, overwrite: true);
        }

        foreach (var path in isDryRun ? [] : _deletes)
        {
            File.Delete(path);
        }

        return
        [
            .. _writes.Select(write => new MigrationStep(MigrationAction.WriteFile, write.Path)),
            .. _deletes.Select(path => new MigrationStep(MigrationAction.DeleteFile, path)),
        ];
    });
}
