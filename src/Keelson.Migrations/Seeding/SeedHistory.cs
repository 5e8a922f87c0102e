namespace Keelson;

/// <summary>The table in which a database records its seeders.</summary>
internal sealed class SeedHistory(FoundTable found, MigrationSetup setup, List<SeederInfo> rows)
{
    private const string Columns = "model, name, ran_at, duration_ms, format";

    private readonly Sql _table = Sql.Raw(setup.Engine.Dialect.Quote(found.Name));

    public static async Task<SeedHistory> OpenAsync(Database db, MigrationSetup setup, CancellationToken cancellationToken)
    {
        var name = new TableName(setup.Options.SeedTable, setup.Options.HistorySchema);
        var found = await setup.Support.FindTableAsync(db, name, cancellationToken).ConfigureAwait(false);
        HistoryTable.RequireShape(found, Columns);
        var query = Sql.Raw($"SELECT {Columns} FROM {setup.Engine.Dialect.Quote(found.Name)}");
        return new(found, setup, found.Exists ? await db.QueryAsync(query, Read, cancellationToken).ConfigureAwait(false) : []);

        SeederInfo Read(Row row)
        {
            HistoryTable.RequireFormat(found.Name, row.Get<long>("format"));
            return new(row.Get<string>("model"), row.Get<string>("name"), row.Get<DateTime>("ran_at"));
        }
    }

    public SeederInfo Describe(SeederClass seeder) =>
        rows.Find(row => row.Model == seeder.Model && row.Name == seeder.Name) ?? new(seeder.Model, seeder.Name, null);

    public Task CreateAsync(Database db, CancellationToken cancellationToken)
    {
        var (text, number) = (setup.Support.TypeName(StoreType.Text), setup.Support.TypeName(StoreType.Int64));
        var definition = setup.Support.CreateTable(found.Name, $"""
            model {text} NOT NULL,
            name {text} NOT NULL,
            ran_at {setup.Support.TypeName(StoreType.DateTime)} NOT NULL,
            duration_ms {number} NOT NULL,
            format {number} NOT NULL,
            PRIMARY KEY (model, name)
            """);
        return found.Exists ? Task.CompletedTask : db.ExecuteScriptAsync(definition, cancellationToken);
    }

    public async Task RecordAsync(Executor db, SeederClass seeder, TimeSpan duration, CancellationToken cancellationToken)
    {
        await db.ExecuteAsync($"DELETE FROM {_table} WHERE model = {seeder.Model} AND name = {seeder.Name}", cancellationToken)
            .ConfigureAwait(false);
        await db.ExecuteAsync(
            $"""
            INSERT INTO {_table} ({Sql.Raw(Columns)})
            VALUES ({seeder.Model}, {seeder.Name}, {DateTime.UtcNow}, {(long)duration.TotalMilliseconds}, {HistoryTable.Format})
            """,
            cancellationToken).ConfigureAwait(false);
    }

    public async Task ForgetAllAsync(Executor db, CancellationToken cancellationToken)
    {
        foreach (var model in found.Exists ? setup.Models : [])
        {
            await db.ExecuteAsync($"DELETE FROM {_table} WHERE model = {model}", cancellationToken).ConfigureAwait(false);
        }
    }
}
