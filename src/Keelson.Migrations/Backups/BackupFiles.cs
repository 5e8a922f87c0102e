using System.Globalization;

namespace Keelson;

/// <summary>Names, makes and restores the files in the folder for backups. The caller holds the lock.</summary>
internal static class BackupFiles
{
    public static async Task<string> MakeAsync(Database db, MigrationSetup setup, CancellationToken cancellationToken)
    {
        setup.Report(new(MigrationStage.BackingUp));
        var name = string.Create(CultureInfo.InvariantCulture, $"{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}-{Random.Shared.Next(0x10000):x4}");
        var path = Path.GetFullPath(Path.Combine(FolderOf(setup), name + setup.Support.Backups.Extension));

        // Only a whole backup ever has a backup's name.
        var partial = MigrationErrors.OnFiles("make a backup", () => CreatePrivate($"{path}.partial"));
        try
        {
            await setup.Support.Backups.BackupAsync(db, partial.FullName, cancellationToken).ConfigureAwait(false);
            File.Move(partial.FullName, path);
            return path;
        }
        finally
        {
            partial.Delete();
        }
    }

    public static async Task<MigrationReport> RestoreAsync(
        Database db, MigrationSetup setup, string path, CancellationToken cancellationToken)
    {
        Require(path);
        var latest = setup.Options.BackupFolder is null ? null : await MakeAsync(db, setup, cancellationToken).ConfigureAwait(false);
        var start = new MigrationProgress(MigrationStage.Starting, new(MigrationAction.Restore, path), 1, 1);
        var step = await MigrationSession.TimeAsync(setup, start, () => setup.Support.Backups.RestoreAsync(db, path, cancellationToken))
            .ConfigureAwait(false);
        return new([step], [], latest);
    }

    /// <summary>The path of a backup that the history names.</summary>
    public static string Find(MigrationSetup setup, string name) => Require(Path.Combine(FolderOf(setup), Path.GetFileName(name)));

    private static string Require(string path) =>
        File.Exists(path) ? path : throw MigrationErrors.Create($"The backup {Path.GetFullPath(path)} does not exist. Check its path.");

    private static string FolderOf(MigrationSetup setup) =>
        setup.Options.BackupFolder ?? throw MigrationErrors.Create("No folder for backups is set. Set one.");

    // It will hold every row, so only its owner may read it.
    private static FileInfo CreatePrivate(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.Open(path, options).Dispose();
        return new(path);
    }
}
