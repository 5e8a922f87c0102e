namespace Keelson.Sqlite;

/// <summary>Reads SQLite's tables from the statements that made them.</summary>
internal sealed class SqliteSchemaReader(Dialect dialect) : SchemaReader
{
    public override async Task<ImmutableArray<SchemaTable>> ReadAsync(
        Executor db, IReadOnlyCollection<TableName> known, CancellationToken cancellationToken)
    {
        var objects = await StoredObject.ReadAsync(db, $"type IN ('table', 'index', 'trigger')", cancellationToken).ConfigureAwait(false);
        var indexes = objects.Where(stored => stored.Type == "index").ToLookup(index => index.Table, StringComparer.OrdinalIgnoreCase);
        var names = known.ToLookup(name => name.ToString(), StringComparer.OrdinalIgnoreCase);
        var tables = objects.Where(stored => stored.Type == "table")
            .ToDictionary(
                table => table.Name, table => Table(Name(table.Name), table.Sql, indexes[table.Name]), StringComparer.OrdinalIgnoreCase);
        var searches = objects.FindAll(stored => stored.Name.StartsWith(SearchTables.Prefix, StringComparison.Ordinal));
        return
        [
            .. tables.Values.Select(table => table with
            {
                Parts =
                [
                    .. table.Parts.Select(part => part is SchemaForeignKey key ? Link(key) : part),
                    .. new SearchTables(dialect).Read(table.Name.ToString(), searches),
                ],
            }),
        ];

        TableName Name(string stored) => names[stored].FirstOrDefault() ?? new(stored);

        SchemaForeignKey Link(SchemaForeignKey key) => tables.GetValueOrDefault(key.Table.Name) is { } parent
            ? key with
            {
                Table = parent.Name,
                References = key.References is [] ? parent.Key?.Columns ?? [] : Spelled(parent.Columns, key.References),
            }
            : key with { Table = Name(key.Table.Name) };
    }

    // A type is only an affinity, and an INTEGER key is generated with or without AUTOINCREMENT.
    public override SchemaColumn Reconcile(SchemaTable table, SchemaColumn live, SchemaColumn wanted) => live with
    {
        Kind = Affinity(live.Type) is "INTEGER" ? StoreType.Int64 : null,
        Type = Affinity(live.Type) == Affinity(wanted.Type) ? wanted.Type : live.Type,
        Identity = live.Identity || (wanted.Identity && SqliteSchemaWriter.IsRowId(table, live)),
    };

    private static string Affinity(string type)
    {
        bool Has(params string[] parts) => parts.Any(part => type.Contains(part, StringComparison.OrdinalIgnoreCase));
        return Has("INT") ? "INTEGER"
            : Has("CHAR", "CLOB", "TEXT") ? "TEXT"
            : type is "" || Has("BLOB") ? "BLOB"
            : Has("REAL", "FLOA", "DOUB") ? "REAL"
            : "NUMERIC";
    }

    private static string? Spelled(ImmutableArray<SchemaColumn> columns, string name) =>
        columns.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Name;

    private static ImmutableArray<string> Spelled(ImmutableArray<SchemaColumn> columns, IEnumerable<string> names) =>
        [.. names.Select(name => Spelled(columns, name) ?? name)];

    private static IndexColumn? Key(SqlToken[] words, ImmutableArray<SchemaColumn> columns)
    {
        var descending = words[^1].Is("DESC");
        return (descending || words[^1].Is("ASC") ? words[..^1] : words) switch
        {
            [var name] when Spelled(columns, name.Unquote()) is { } column => new(column, descending),
            [_, _, var name, _, var type, _] when words.Opens("CAST") && type.Is("REAL")
                && Spelled(columns, name.Unquote()) is { } column =>
                new(column, descending, IndexForm.AsNumber),
            _ => null,
        };
    }

    private SchemaTable Table(TableName name, string sql, IEnumerable<StoredObject> indexes)
    {
        var syntax = TableSyntax.Parse(sql, dialect);
        ImmutableArray<SchemaColumn> columns = [.. syntax.Columns];
        var constraints = syntax.Items.Select(item => item.Part).OfType<TablePart>().Select(part => part switch
        {
            SchemaKey key => key with { Columns = Spelled(columns, key.Columns) },
            SchemaForeignKey key => key with { Columns = Spelled(columns, key.Columns) },
            SchemaIndex index =>
                index with { Columns = [.. Spelled(columns, index.ColumnNames()).Select(column => new IndexColumn(column))] },
            _ => part,
        });
        var table = new SchemaTable(name, columns, [.. constraints, .. indexes.Select(index => Index(index, columns))]);
        var keyed = table.Key?.Columns ?? [];
        return table with
        {
            Columns = [.. columns.Select(column => keyed.Contains(column.Name) ? column with { Nullable = false } : column)],
        };
    }

    private TablePart Index(StoredObject index, ImmutableArray<SchemaColumn> columns)
    {
        var words = dialect.Words(index.Sql);
        var open = words.Find("(");
        var keys = words.ListAt(open).ConvertAll(key => Key(key, columns));
        var condition = words[(SqlExpressions.Close(words, open) + 1)..] is [_, .. var where] ? where.Text() : null;
        return keys.Contains(null)
            ? new UnmodelledPart(index.Name)
            : new SchemaIndex(
                index.Name, [.. keys.OfType<IndexColumn>().DistinctBy(key => key.Name)], words.Opens("CREATE", "UNIQUE"), condition);
    }
}
