using static System.FormattableString;

namespace Keelson.Sqlite;

/// <summary>Writes SQLite's DDL, which needs no function or collation of Keelson's.</summary>
internal sealed class SqliteSchemaWriter(Dialect dialect) : SchemaWriter(dialect)
{
    private readonly SearchTables _search = new(dialect);

    public override StringComparer Names => StringComparer.OrdinalIgnoreCase;

    public override bool HasSchemas => false;

    public override string TypeOf(StoreType kind, SchemaColumn column) => kind switch
    {
        StoreType.Single or StoreType.Double => "REAL",
        StoreType.Bytes => "BLOB",
        _ when kind.IsRange() => throw SqliteDialect.NoRanges(column.Name),
        _ => kind.IsInteger() || kind is StoreType.Boolean or StoreType.TimeSpan ? "INTEGER" : "TEXT",
    };

    public override string Literal(SqlValue value) => value.Type switch
    {
        StoreType.Single or StoreType.Double => value.Double switch
        {
            double.NaN => throw Failures.Unsupported(Dialect.Name, Capability.NotANumber, "Give the column another default."),
            double.PositiveInfinity => "9e999",
            double.NegativeInfinity => "-9e999",
            var number => Invariant($"{number}"),
        },

        // Line breaks are spelled out so that a checkout that changes a file's line endings does not change the value.
        StoreType.Text => "\0\r\n".Aggregate(
            Text(value.Text), (sql, control) => sql.Replace($"{control}", $"' || char({(int)control}) || '", StringComparison.Ordinal)),
        StoreType.Json => Text(value.Text.Replace('\r', ' ').Replace('\n', ' ')),
        var type when type.IsArray() => Text(System.Text.Encoding.UTF8.GetString(SqliteBinder.Json(value.Items))),
        StoreType.Bytes => $"X'{Convert.ToHexString(value.Bytes)}'",
        _ => SqliteText.IsText(value.Type) ? Text(SqliteText.Format(value)) : Invariant($"{value.Int64}"),
    };

    public override SchemaTable Adapt(SchemaTable table)
    {
        if (!table.IsPartial && table.Columns.FirstOrDefault(column => column.Identity && !IsRowId(table, column)) is { } counted)
        {
            throw new KeelsonException(
                ErrorCode.NotSupported,
                $"SQLite cannot generate {table.Name}.{counted.Name}: it counts up only a key of one INTEGER column. "
                + "Give the column its values yourself.");
        }

        var decimals = table.Columns.Where(column => column.Kind == StoreType.Decimal).Select(column => column.Name).ToHashSet(Names);
        return table with
        {
            Columns =
            [
                .. table.Columns.Select(
                    column => column.Kind == StoreType.Guid ? column with { Collation = column.Collation ?? "NOCASE" } : column),
            ],
            Parts = [.. table.Parts.Select(Adapted)],
        };

        // SQLite never reports the name of a key, and changing one would take a rebuild, so keys have none.
        TablePart Adapted(TablePart part) => part switch
        {
            SchemaCheck check => check with { Sql = AsNumbers(check.Sql) },
            SchemaIndex { Search: not null } index => SearchTables.Adapt(table, index),
            SchemaIndex index => index with
            {
                Columns =
                [
                    .. index.Columns.Select(column => decimals.Contains(column.Name) ? column with { Form = IndexForm.AsNumber } : column),
                ],
                Where = index.Where is null ? null : AsNumbers(index.Where),
            },
            _ => part with { Name = "" },
        };

        string AsNumbers(string sql) =>
            Dialect.ReplaceNames(sql, name => decimals.TryGetValue(name, out var column) ? AsNumber(column) : null);
    }

    public override string Define(SchemaColumn column) => $"{Dialect.Quote(column.Name)} {column.Type}".TrimEnd()
        + (column.Nullable ? "" : " NOT NULL")
        + (column.Collation is { } name ? $" COLLATE {(name.All(char.IsAsciiLetter) ? name : Dialect.Quote(name))}" : "")
        + (column.Computed is not null ? $" GENERATED ALWAYS AS ({column.Computed}) STORED"
            : column.Identity ? $" {TableSyntax.CountedKey}"
            : column.Default is not null ? $" {DefaultClause(column.Default)}"
            : "");

    // Index names are shared by the whole file, so every index goes before any comes.
    public override IEnumerable<string> Write(SchemaDiff diff) =>
    [
        .. diff.Altered.SelectMany(table => Indexes(table.DroppedParts.Concat(Remade(table).Select(rename => rename.Old))))
            .SelectMany(index => IsSearch(index) ? _search.Drop(index.Name) : [$"DROP INDEX {Dialect.Quote(index.Name)}"]),
        .. diff.Dropped.SelectMany(table => table.Parts.Where(IsSearch)).SelectMany(index => _search.Drop(index.Name)),
        .. diff.TableRenames.Select(rename => $"{Alter(rename.Old)} RENAME TO {Dialect.Quote(rename.New)}"),
        .. diff.Altered.SelectMany(RenameColumns),
        .. diff.Dropped.Select(table => $"DROP TABLE {Dialect.Quote(table.Name)}"),
        .. diff.Altered.SelectMany(Change),
        .. diff.Altered.Where(table => table.New.IsPartial).SelectMany(table => table.RenamedParts)
            .Select(rename => $"ALTER INDEX {Dialect.Quote(rename.Old.Name)} RENAME TO {Dialect.Quote(rename.New.Name)}"),
        .. diff.Altered.SelectMany(
            table => CreateIndexes(table.New.Name, table.AddedParts.Concat(Remade(table).Select(rename => rename.New)))),
        .. diff.Created.SelectMany(table => CreateIndexes(table.Name, table.Parts).Prepend(CreateTable(table.Name, Definitions(table)))),
    ];

    public static bool IsRowId(SchemaTable table, SchemaColumn column) =>
        table.Key is { Columns: [var only] } && only == column.Name && column.Type.Equals("INTEGER", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a part is written inside CREATE TABLE.</summary>
    public static bool IsConstraint(TablePart part) => part is not (SchemaIndex { IsConstraint: false } or UnmodelledPart);

    public IEnumerable<string> Definitions(SchemaTable table) => table.Columns.Select(Define).Concat(table.Parts
        .Where(part => IsConstraint(part) && !(part is SchemaKey && table.Columns.Any(column => column.Identity)))
        .Select(Define));

    public IEnumerable<string> CreateIndexes(TableName table, IEnumerable<TablePart> parts, string note = "") =>
        Indexes(parts).OfType<SchemaIndex>().SelectMany(index =>
            index.Search is null ? [CreateIndex(table, index, note)]
            : note is "" ? _search.Create(table, index)
            : _search.Triggers(table, index, note));

    private static bool IsSearch(TablePart part) => part is SchemaIndex { Search: not null };

    private static IEnumerable<TablePart> Indexes(IEnumerable<TablePart> parts) => parts.Where(part => !IsConstraint(part));

    private static ImmutableArray<Transition<TablePart>> Remade(TableDiff table) => table.New.IsPartial ? [] : table.RenamedParts;

    private string CreateIndex(TableName table, SchemaIndex index, string note) =>
        $"CREATE {(index.Unique ? "UNIQUE " : "")}INDEX {Dialect.Quote(index.Name)} {note}ON {Dialect.Quote(table)} "
        + $"({string.Join(", ", Keys(index))})"
        + (index.Where is null ? "" : $" WHERE {index.Where}");

    // Decimals that are equal as doubles are told apart by their text, which follows the numbers in a unique index.
    private IEnumerable<string> Keys(SchemaIndex index) => index.Columns
        .Select(
            column => (column.Form == IndexForm.AsNumber ? AsNumber(column.Name) : Dialect.Quote(column.Name))
                + (column.Descending ? " DESC" : ""))
        .Concat(
            index.Columns.Where(column => index.Unique && column.Form == IndexForm.AsNumber).Select(column => Dialect.Quote(column.Name)));

    private string AsNumber(string column) => $"CAST({Dialect.Quote(column)} AS REAL)";

    private IEnumerable<string> Change(TableDiff table) => new RebuildScript(this, table) is { IsNeeded: true } rebuild
        ? rebuild.Write()
        :
        [
            .. table.DroppedColumns.Select(column => $"{Alter(table.New.Name)} DROP COLUMN {Dialect.Quote(column.Name)}"),
            .. table.AddedColumns.Select(column => $"{Alter(table.New.Name)} ADD COLUMN {Define(column)}"),
        ];
}
