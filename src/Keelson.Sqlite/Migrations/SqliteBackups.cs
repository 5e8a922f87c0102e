using Microsoft.Data.Sqlite;

namespace Keelson.Sqlite;

/// <summary>Copies a database's pages with SQLite's backup API, which is consistent while others write.</summary>
internal sealed class SqliteBackups : BackupSupport
{
    public override string Extension => ".db";

    public override async Task BackupAsync(Database db, string path, CancellationToken cancellationToken) =>
        Copy(await FileOfAsync(db, cancellationToken).ConfigureAwait(false), path, toBackup: true);

    public override async Task RestoreAsync(Database db, string path, CancellationToken cancellationToken)
    {
        // To SQLite an empty file is an empty database, and a backup never is one.
        if (new FileInfo(path).Length == 0)
        {
            throw new MigrationException($"Cannot restore {path}: the file is empty. The database is as it was.");
        }

        Copy(Path.GetFullPath(path), await FileOfAsync(db, cancellationToken).ConfigureAwait(false), toBackup: false);
    }

    private static async Task<string> FileOfAsync(Database db, CancellationToken cancellationToken) =>
        await SqliteMigrationSupport.FileOfAsync(db, cancellationToken).ConfigureAwait(false) is [_, ..] file
            ? file
            : throw new KeelsonException(
                ErrorCode.NotSupported, "A SQLite database in memory has no backups. Leave the backup folder unset.");

    private static void Copy(string from, string to, bool toBackup)
    {
        try
        {
            using var source = Open(from, SqliteOpenMode.ReadOnly);
            using var target = Open(to, SqliteOpenMode.ReadWrite);
            source.BackupDatabase(target);
            if (toBackup)
            {
                // The copy inherits write-ahead logging, with which even reading it makes two more files.
                using var command = new SqliteCommand("PRAGMA journal_mode = DELETE", target);
                command.ExecuteNonQuery();
            }
        }
        catch (SqliteException e)
        {
            throw new MigrationException($"Cannot {(toBackup ? "back up" : "restore")} {from}: {e.Message} The database is as it was.", e);
        }
    }

    private static SqliteConnection Open(string path, SqliteOpenMode mode)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false }.ToString());
        connection.Open();
        _ = SQLitePCL.raw.sqlite3_busy_timeout(connection.Handle, connection.DefaultTimeout * 1000);
        return connection;
    }
}
