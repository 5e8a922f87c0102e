namespace Keelson;

/// <summary>The table in which a database records its migrations.</summary>
internal sealed class HistoryTable(TableName name, Engine engine)
{
    public const int Format = 1;

    public const string Columns =
        "model, version, name, checksum, state, origin, applied_order, statements_done, statements_checksum, applied_at, duration_ms, "
        + "backup_file, format";

    private readonly Sql _table = Sql.Raw(engine.Dialect.Quote(name));

    public TableName Name => name;

    public string Definition
    {
        get
        {
            var support = MigrationSupport.Of(engine);
            var (text, number) = (support.TypeName(StoreType.Text), support.TypeName(StoreType.Int64));
            return support.CreateTable(name, $"""
                model {text} NOT NULL,
                version {text} NOT NULL,
                name {text} NOT NULL,
                checksum {text} NOT NULL,
                state {text} NOT NULL,
                origin {text} NOT NULL,
                applied_order {number} NOT NULL,
                statements_done {number},
                statements_checksum {text},
                applied_at {support.TypeName(StoreType.DateTime)} NOT NULL,
                duration_ms {number} NOT NULL,
                backup_file {text},
                format {number} NOT NULL,
                PRIMARY KEY (model, version)
                """);
        }
    }

    public static string NameOf(RowState state) => state.ToString().ToLowerInvariant();

    /// <summary>Refuses a table that has the history's name but is something else.</summary>
    public static void RequireShape(FoundTable table, string columns)
    {
        if (table.Exists && !columns.Split(", ").All(table.Columns.Contains))
        {
            throw MigrationErrors.Create(
                $"The table {table.Name} is not a history that this version of Keelson wrote. Give Keelson's history another name; "
                + "another tool's history is adopted from where it is.");
        }
    }

    public static void RequireFormat(TableName table, long format)
    {
        if (format != Format)
        {
            throw MigrationErrors.Create($"The history in {table} has format {format}, from a later version of Keelson. Update Keelson.");
        }
    }

    public Task<List<HistoryRow>> ReadAsync(Executor db, CancellationToken cancellationToken) =>
        db.QueryAsync($"SELECT {Sql.Raw(Columns)} FROM {_table}", Read, cancellationToken);

    // The key makes a second runner that got past the lock fail and roll back, instead of applying a migration again.
    public Task InsertAsync(Executor db, HistoryRow row, CancellationToken cancellationToken) => db.ExecuteAsync(
        $"""
        INSERT INTO {_table} ({Sql.Raw(Columns)})
        VALUES ({row.Key.Model}, {row.Key.Version}, {row.Name}, {row.Checksum}, {NameOf(row.State)}, {row.Origin}, {row.Position},
            {row.Statements}, {row.StatementsChecksum}, {row.AppliedAt}, {(long)row.Duration.TotalMilliseconds}, {row.Backup}, {Format})
        """,
        cancellationToken);

    public Task UpdateAsync(Executor db, HistoryRow row, CancellationToken cancellationToken) => db.ExecuteAsync(
        $"""
        UPDATE {_table}
        SET name = {row.Name}, checksum = {row.Checksum}, state = {NameOf(row.State)}, origin = {row.Origin},
            applied_order = {row.Position}, statements_done = {row.Statements}, statements_checksum = {row.StatementsChecksum},
            applied_at = {row.AppliedAt}, duration_ms = {(long)row.Duration.TotalMilliseconds}, backup_file = {row.Backup}
        WHERE model = {row.Key.Model} AND version = {row.Key.Version}
        """,
        cancellationToken);

    public Task DeleteAsync(Executor db, MigrationKey key, CancellationToken cancellationToken) =>
        db.ExecuteAsync($"DELETE FROM {_table} WHERE model = {key.Model} AND version = {key.Version}", cancellationToken);

    private HistoryRow Read(Row row)
    {
        RequireFormat(name, row.Get<long>(12));
        var key = new MigrationKey(row.Get<string>(0), row.Get<string>(1));
        return new(key, row.Get<string>(2))
        {
            Checksum = row.Get<string>(3),
            State = row.Get<string>(4) switch
            {
                "applied" => RowState.Applied,
                "applying" => RowState.Applying,
                "reverting" => RowState.Reverting,
                "reverted" => RowState.Reverted,
                var other => throw MigrationErrors.Create($"In {name}, {key} has the unknown state '{other}'. Correct or delete that row."),
            },
            Origin = row.Get<string>(5),
            Position = row.Get<long>(6),
            Statements = row[7] is null ? null : (int)row.Get<long>(7),
            StatementsChecksum = (string?)row[8],
            AppliedAt = row.Get<DateTime>(9),
            Duration = TimeSpan.FromMilliseconds(row.Get<long>(10)),
            Backup = (string?)row[11],
        };
    }
}
