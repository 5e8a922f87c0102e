namespace Keelson.Sqlite;

/// <summary>Writes a change that ALTER TABLE cannot make, as SQLite's own recipe: create, copy, drop, rename.</summary>
internal sealed class RebuildScript(SqliteSchemaWriter writer, TableDiff table)
{
    /// <summary>Marks an index that is made again only because the rebuild drops it; Keelson puts back the live one instead.</summary>
    public const string Kept = "/* keelson:kept */";

    private readonly Dialect _dialect = writer.Dialect;

    public bool IsNeeded => Changes.Any(change => change.Verb == RebuildNote.Alter)
        || Constraints(table.DroppedParts, rename => rename.Old).Any() || Constraints(table.AddedParts, rename => rename.New).Any()
        || table.AddedColumns.Any(
            column => column.NeedsValue() || column.Identity || column.Computed is not null || !IsConstant(column.Default))
        || (table.DroppedColumns.Length > 0 && table.DroppedColumns.Length >= table.Old.Columns.Length);

    private IEnumerable<RebuildChange> Changes =>
    [
        .. Constraints(table.DroppedParts, rename => rename.Old).Select(part => Change(RebuildNote.Drop, part)),
        .. table.DroppedColumns.Select(column => Change(RebuildNote.Drop, column)),
        .. table.AlteredColumns.Where(Shows).Select(change => Change(RebuildNote.Alter, change.New)),
        .. table.AddedColumns.Select(column => Change(RebuildNote.Add, column)),
        .. Constraints(table.AddedParts, rename => rename.New).Select(part => Change(RebuildNote.Add, part)),
    ];

    public static TableName Scratch(string table) => new($"keelson_new_{table}");

    public IEnumerable<string> Write() => table.New.IsPartial ? [InBrief()] : InFull();

    private IEnumerable<string> InFull()
    {
        var (name, scratch) = (table.New.Name, Scratch(table.New.Name.ToString()));
        var definitions = writer.Definitions(table.New).ToList();
        var note = new RebuildNote(name.ToString(), [.. Changes])
            .Sealed(TableSyntax.Parse(writer.CreateTable(scratch, definitions), _dialect));
        var untouched = table.New.Parts.Except(table.AddedParts).Except(table.RenamedParts.Select(rename => rename.New));
        return
        [
            writer.CreateTable(scratch, [$"{note.Write(_dialect)}\n    {definitions[0]}", .. definitions[1..]]),
            $"INSERT INTO {_dialect.Quote(scratch)} {Copy(table.New.Columns)} FROM {_dialect.Quote(name)}",
            $"DROP TABLE {_dialect.Quote(name)}",
            $"ALTER TABLE {_dialect.Quote(scratch)} RENAME TO {_dialect.Quote(name)}",
            .. writer.CreateIndexes(name, untouched, $"{Kept} "),
        ];
    }

    // Without the whole table there is no plain SQL for it. This form is one that only Keelson runs, and that all else refuses.
    private string InBrief()
    {
        var stated = table.New with { Columns = [.. table.AlteredColumns.Select(change => change.New), .. table.AddedColumns] };
        var note = new RebuildNote(table.New.Name.ToString(), [.. Changes]);
        var definitions = string.Join(',', writer.Definitions(stated).Select(definition => $"\n    {definition}"));
        return $"ALTER TABLE {_dialect.Quote(table.New.Name)} REBUILD (\n    {note.Write(_dialect)}{definitions}\n)"
            + $" COPY {Copy(stated.Columns)}";
    }

    private string Copy(IEnumerable<SchemaColumn> columns)
    {
        var copied = columns.Where(column => column.Computed is null && Source(column) is not null);
        return RowCopy.Write([.. copied.Select(column => (column.Name, Source(column)!))], _dialect);
    }

    private string? Source(SchemaColumn column) =>
        table.AddedColumns.Contains(column) ? column.NeedsValue() ? writer.Zero(column) : null
        : table.AlteredColumns.FirstOrDefault(change => change.New == column) is { New: not null } altered ? Converted(altered)
        : _dialect.Quote(column.Name);

    // The column's affinity converts between integers, reals and text. This does the rest, into the forms that the driver writes.
    private string Converted(Transition<SchemaColumn> change)
    {
        var name = _dialect.Quote(change.New.Name);
        var time = change.Old.Kind == StoreType.DateOnly ? $"{name} || ' 00:00:00'" : $"replace({name}, '+00:00', '')";
        var value = change.Old.Kind == change.New.Kind ? name : (change.Old.Kind, change.New.Kind) switch
        {
            (_, StoreType.Decimal) => $"CASE WHEN instr({name}, '.') THEN {name} ELSE {name} || '.0' END",
            ({ } from, StoreType.Boolean) when from.IsNumber() => $"CAST({name} AS REAL) <> 0",
            (StoreType.Decimal or StoreType.Single or StoreType.Double, { } to) when to.IsInteger() =>
                $"CASE WHEN {name} LIKE '%.0' THEN CAST({name} AS INTEGER) ELSE round({name}) END",
            (StoreType.Text, StoreType.Guid) => $"upper({name})",
            (_, StoreType.DateOnly) => $"substr({name}, 1, 10)",
            (_, StoreType.DateTimeOffset) => $"{time} || '+00:00'",
            (StoreType.DateOnly or StoreType.DateTimeOffset or null, StoreType.DateTime or StoreType.ZonelessDateTime) => time,
            _ => name,
        };
        return change is { Old.Nullable: true, New: { Nullable: false, Default: { } fill } } ? $"coalesce({value}, {fill})" : value;
    }

    private bool Shows(Transition<SchemaColumn> change) => table.New.IsPartial || Converted(change) != _dialect.Quote(change.New.Name)
        || _dialect.Normalize(writer.Define(change.Old)) != _dialect.Normalize(writer.Define(change.New));

    // ADD COLUMN takes only a literal for a default.
    private bool IsConstant(string? sql) => sql is null || _dialect.Words(sql) is [{ Kind: SqlTokenKind.String }]
        || sql.TrimStart('-').All(letter => char.IsAsciiDigit(letter) || letter == '.');

    private IEnumerable<TablePart> Constraints(IEnumerable<TablePart> parts, Func<Transition<TablePart>, TablePart> side) =>
        parts.Concat(table.RenamedParts.Select(side)).Where(SqliteSchemaWriter.IsConstraint);

    private RebuildChange Change(string verb, SchemaColumn column) => new(verb, TableItem.LabelOf(column.Name, _dialect));

    private RebuildChange Change(string verb, TablePart part) => new(verb, TableItem.LabelOf(part, _dialect));
}
