namespace Keelson.Postgres;

/// <summary>Reads the tables of the connection's own schema, and of those that the known names are in, from PostgreSQL's catalog.</summary>
internal sealed class PostgresSchemaReader : SchemaReader
{
    private const long SyncLock = 0x4B65_656C_5379_6E63;

    public override async Task<ImmutableArray<SchemaTable>> ReadAsync(
        Executor db, IReadOnlyCollection<TableName> known, CancellationToken cancellationToken)
    {
        var own = await db.ScalarAsync<string?>($"SELECT current_schema()::text", cancellationToken).ConfigureAwait(false);
        var catalog = new CatalogQueries([.. known.Select(table => table.Schema).Append(own).OfType<string>().Distinct()]);
        var tables = await db.QueryAsync(catalog.Tables, cancellationToken).ConfigureAwait(false);
        var columns = await ByTableAsync(catalog.Columns).ConfigureAwait(false);
        var constraints = await ByTableAsync(catalog.Constraints).ConfigureAwait(false);
        var indexes = await ByTableAsync(catalog.Indexes).ConfigureAwait(false);
        return [.. tables.Select(row => Table(row.Get<long>("owner"), Name(row)))];

        async Task<ILookup<long, Row>> ByTableAsync(Sql query) =>
            (await db.QueryAsync(query, cancellationToken).ConfigureAwait(false)).ToLookup(row => row.Get<long>("owner"));

        SchemaTable Table(long id, TableName name) =>
            new(
                name,
                [.. columns[id].Select(Column)],
                [.. constraints[id].Select(row => Constraint(row, Name)), .. indexes[id].Select(row => SearchIndex(row) ?? Index(row))]);

        TablePart? SearchIndex(Row row) => row.Get<string?>("searched") is { } expression
            ? SearchIndexes.Read(row.Get<string>("name"), expression, db.GetEngine().Dialect)
            : null;

        TableName Name(Row row)
        {
            var name = new TableName(row.Get<string>("table_name"), row.Get<string>("schema_name"));
            return name.Schema == own && !known.Contains(name) ? name with { Schema = null } : name;
        }
    }

    public override Task LockAsync(DatabaseTransaction transaction, CancellationToken cancellationToken) =>
        transaction.ExecuteAsync($"SELECT pg_advisory_xact_lock({SyncLock})", cancellationToken);

    // The planner prints an expression with its casts settled and its constants folded, and needs no right to write.
    public override async Task<string?> RespellAsync(Executor db, TableName table, string sql, CancellationToken cancellationToken)
    {
        var explain = Sql.Raw($"EXPLAIN (VERBOSE, COSTS OFF) SELECT ({sql}) FROM ONLY {db.GetEngine().Dialect.Quote(table)} WHERE false");
        try
        {
            var plan = await db.TransactAsync(nested => nested.QueryAsync<string>(explain, cancellationToken), cancellationToken)
                .ConfigureAwait(false);
            return string.Join('\n', plan.Where(line => !line.StartsWith("Query Identifier", StringComparison.Ordinal)));
        }
        catch (KeelsonException e) when (e.Code is not (ErrorCode.Connection or ErrorCode.Timeout or ErrorCode.AccessDenied))
        {
            return null;
        }
    }

    private static SchemaColumn Column(Row row)
    {
        var expression = row.Get<string?>("expression");
        var (computed, identity) = (row.Get<bool>("computed"), row.Get<bool>("identity"));
        return ColumnTypes.Column(row.Get<string>("name"), row.Get<string>("type")) with
        {
            Nullable = row.Get<bool>("nullable"),
            Identity = identity,
            Collation = row.Get<string?>("collation_name"),
            Default = computed || identity ? null : expression,
            Computed = computed ? expression : null,
        };
    }

    private static TablePart Constraint(Row row, Func<Row, TableName> parent) => (row.Get<string>("kind"), row.Get<string>("name")) switch
    {
        ("p", var name) => new SchemaKey(name, List(row, "columns")),
        ("c", var name) => new SchemaCheck(name, row.Get<string>("condition")),
        (_, var name) => new SchemaForeignKey(name, List(row, "columns"), parent(row), List(row, "referenced"), Rule(row)),
    };

    private static DeleteRule Rule(Row row) => row.Get<string>("rule") switch
    {
        "c" => DeleteRule.Cascade,
        "n" => DeleteRule.SetNull,
        "d" => DeleteRule.SetDefault,
        _ => DeleteRule.Refuse,
    };

    // Bit 1 of a column's options is DESC and bit 2 is NULLS FIRST, so null is lowest when just one is set.
    private static TablePart Index(Row row) => !row.Get<bool>("plain")
        ? new UnmodelledPart(row.Get<string>("name"))
        : new SchemaIndex(
            row.Get<string>("name"),
            [
                .. List(row, "columns").Zip(row.Get<string>("options").Split(' '), (name, options) =>
                    new IndexColumn(name, options is "1" or "3", options is "1" or "2" ? IndexForm.NullsLowest : IndexForm.Plain)),
            ],
            row.Get<bool>("is_unique"),
            row.Get<string?>("condition"))
        { IsConstraint = row.Get<bool>("is_constraint") };

    private static ImmutableArray<string> List(Row row, string column) => [.. row.Get<string>(column).Split(CatalogQueries.Separator)];
}
