namespace Keelson.Sqlite;

/// <summary>A CREATE TABLE taken apart. Its text is the only place where SQLite keeps checks, collations and computed columns.</summary>
/// <param name="Items">Its columns, then its constraints.</param>
/// <param name="Options">What follows them, such as STRICT.</param>
/// <param name="Dialect">SQLite's dialect.</param>
internal sealed record TableSyntax(ImmutableArray<TableItem> Items, string Options, Dialect Dialect)
{
    public const string CountedKey = "PRIMARY KEY AUTOINCREMENT";

    public IEnumerable<SchemaColumn> Columns => Items.Select(item => item.Column).OfType<SchemaColumn>();

    public static TableSyntax Parse(string sql, Dialect dialect)
    {
        var words = dialect.Words(sql);
        if (words.Opens("CREATE", "VIRTUAL"))
        {
            return new([], "", dialect);
        }

        var open = words.Find("(");
        var items = words.ListAt(open).SelectMany(item => TableItem.Parse(item, dialect)).ToList();
        var counted = items.Find(item => item.Part is SchemaKey && dialect.Words(item.Sql).Find("AUTOINCREMENT") > 0)?.Part!.ColumnNames()
            .First();
        var marked = items.Select(item => counted is not null && item.Is(TableItem.LabelOf(counted, dialect))
            ? item with { Column = item.Column! with { Identity = true } }
            : item);
        return new([.. marked.OrderBy(item => item.Column is null)], words[(SqlExpressions.Close(words, open) + 1)..].Text(), dialect);
    }

    public TableItem? Find(string label) => Items.FirstOrDefault(item => item.Is(label));

    public string Write(TableName name)
    {
        var counts = Columns.Any(column => column.Identity);
        var definitions = Items.Where(item => !(counts && item.Part is SchemaKey)).OrderBy(item => item.Column is null)
            .Select(item => item.Column is { Identity: true } ? $"{item.Sql} {CountedKey}" : item.Sql);
        return $"CREATE TABLE {Dialect.Quote(name)} (\n    {string.Join(",\n    ", definitions)}\n) {Options}";
    }
}
