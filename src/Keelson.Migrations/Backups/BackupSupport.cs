namespace Keelson.Infrastructure;

/// <summary>How an engine copies a whole database to a file, and back.</summary>
public abstract class BackupSupport
{
    /// <summary>The ending of its files, with the dot.</summary>
    public abstract string Extension { get; }

    /// <summary>Writes a consistent copy to a file that exists and is empty.</summary>
    public abstract Task BackupAsync(Database db, string path, CancellationToken cancellationToken);

    /// <summary>Replaces all that the database holds with a copy. If it fails, the database is as it was.</summary>
    public abstract Task RestoreAsync(Database db, string path, CancellationToken cancellationToken);
}
