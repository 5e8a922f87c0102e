using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Keelson;

/// <summary>The history table of sqlx, kept in step with Keelson's so that both can migrate one database.</summary>
internal sealed class SqlxHistory(TableName name, Engine engine)
{
    public const string Tool = "sqlx";
    public const string Table = "_sqlx_migrations";

    private readonly Sql _table = Sql.Raw(engine.Dialect.Quote(name));

    public string Definition
    {
        get
        {
            var support = MigrationSupport.Of(engine);
            return support.CreateTable(name, $"""
                version BIGINT PRIMARY KEY,
                description TEXT NOT NULL,
                installed_on {support.TypeName(StoreType.DateTime)} NOT NULL DEFAULT CURRENT_TIMESTAMP,
                success BOOLEAN NOT NULL,
                checksum {support.TypeName(StoreType.Bytes)} NOT NULL,
                execution_time BIGINT NOT NULL
                """);
        }
    }

    /// <summary>Whether sqlx can see a migration. It refuses a history with one that it cannot.</summary>
    public static bool Sees(MigrationDefinition migration) =>
        migration.Files is [_, ..] && char.IsAsciiDigit(migration.Name[0]) && migration.Name.Contains('_') && NumberOf(migration.Key) > 0;

    /// <summary>sqlx hashes a file's bytes, so the checkout that it ran from may have had other line endings than this one.</summary>
    public static bool Matches(MigrationDefinition migration, byte[] checksum)
    {
        var (original, text) = (migration.Files[0].Original, migration.Files[0].Text);
        var windows = text.Replace("\n", "\r\n", StringComparison.Ordinal);
        string[] forms = [original, text, windows, $"\uFEFF{text}", $"\uFEFF{windows}"];
        return forms.Any(form => Hash(form).AsSpan().SequenceEqual(checksum));
    }

    public async Task RecordAsync(Executor db, MigrationDefinition migration, TimeSpan duration, CancellationToken cancellationToken)
    {
        var description = migration.Name[(migration.Name.IndexOf('_') + 1)..].Replace('_', ' ');
        await ForgetAsync(db, migration.Key, cancellationToken).ConfigureAwait(false);
        await db.ExecuteAsync(
            $"""
            INSERT INTO {_table} (version, description, success, checksum, execution_time)
            VALUES ({NumberOf(migration.Key)}, {description}, {true}, {Hash(migration.Files[0].Original)},
                {(long)duration.TotalNanoseconds})
            """,
            cancellationToken).ConfigureAwait(false);
    }

    public Task ForgetAsync(Executor db, MigrationKey key, CancellationToken cancellationToken) =>
        db.ExecuteAsync($"DELETE FROM {_table} WHERE version = {NumberOf(key)}", cancellationToken);

    private static long NumberOf(MigrationKey key) =>
        long.TryParse(key.Version, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;

    private static byte[] Hash(string text) => SHA384.HashData(Encoding.UTF8.GetBytes(text));
}
