using System.Globalization;

namespace Keelson;

/// <summary>Another tool's history table, which is known by its columns: golang-migrate and dbmate give theirs the same name.</summary>
internal sealed record ForeignHistory(string Tool, TableName Table, List<ForeignEntry> Entries)
{
    public static ImmutableArray<string> UsualTables { get; } =
        [SqlxHistory.Table, "flyway_schema_history", "goose_db_version", "schema_migrations"];

    public static async Task<ForeignHistory?> ReadAsync(
        Executor db, FoundTable found, IReadOnlyDictionary<string, string> variables, CancellationToken cancellationToken)
    {
        (string Tool, string Columns, string Order, Func<List<Row>, IEnumerable<ForeignEntry>> Read)[] tools =
        [
            (SqlxHistory.Tool, "version, description, success, checksum, execution_time", "version", rows => rows.Select(OfSqlx)),
            ("Flyway", "installed_rank, version, description, type, script, checksum, success", "installed_rank",
                rows => FlywayHistory.Read(rows, variables)),
            ("goose", "id, version_id, is_applied", "id", OfGoose),
            ("golang-migrate", "version, dirty", "version", OfGolangMigrate),
            ("dbmate", "version", "version", OfDbmate),
        ];

        foreach (var (tool, columns, order, read) in tools)
        {
            if (columns.Split(", ").All(found.Columns.Contains) && (columns != "version" || found.Columns.Count == 1))
            {
                var query = $"SELECT {columns} FROM {db.GetEngine().Dialect.Quote(found.Name)} ORDER BY {order}";
                return new(tool, found.Name, [.. read(await db.QueryAsync(Sql.Raw(query), cancellationToken).ConfigureAwait(false))]);
            }
        }

        return null;
    }

    private static string VersionOf(Row row, string column) =>
        Versions.Normalize(Convert.ToString(row[column], CultureInfo.InvariantCulture) ?? "");

    private static ForeignEntry OfSqlx(Row row) => new(VersionOf(row, "version"))
    {
        Description = row.Get<string>("description"),
        Failed = !row.Get<bool>("success"),
        Matches = migration => SqlxHistory.Matches(migration, row.Get<byte[]>("checksum")),
    };

    // Older versions of goose record a rollback as a later row, and every version starts with a row for version 0.
    private static IEnumerable<ForeignEntry> OfGoose(List<Row> rows) => rows
        .GroupBy(row => VersionOf(row, "version_id"))
        .Where(version => version.Key != "0" && version.Last().Get<bool>("is_applied"))
        .Select(version => new ForeignEntry(version.Key));

    // Its one row is the current version, or -1 once a rollback of the first migration has failed.
    private static IEnumerable<ForeignEntry> OfGolangMigrate(List<Row> rows) => rows
        .Where(row => row.Get<long>("version") >= 0)
        .Select(row => new ForeignEntry(VersionOf(row, "version")) { Failed = row.Get<bool>("dirty"), CoversEarlier = true });

    private static IEnumerable<ForeignEntry> OfDbmate(List<Row> rows) =>
        rows.Select(row => MigrationFileName.VersionOf(VersionOf(row, "version"))).OfType<string>().Order(Versions.Order)
            .Select(version => new ForeignEntry(version));
}
