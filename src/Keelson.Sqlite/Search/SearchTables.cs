namespace Keelson.Sqlite;

/// <summary>
/// A full-text index on SQLite: an FTS5 table with a copy of the text, a table from each row's key to its rowid there, and three
/// triggers. A table's own rowids will not do, since VACUUM and rebuilds renumber them unless they are its key.
/// </summary>
internal sealed class SearchTables(Dialect dialect)
{
    public const string Prefix = "keelson_search_";

    private const string Stemmer = "porter ";

    public static string NameFor(TableName table) => Prefix + table;

    public static string KeysOf(string index) => $"{index}_keys";

    /// <summary>The index as SQLite holds it: led by the table's key, and with no weights, which only queries need.</summary>
    public static SchemaIndex Adapt(SchemaTable table, SchemaIndex index) => index.Search is "english" or "simple"
        ? index with
        {
            Name = NameFor(table.Name),
            Columns = Columns(table.Key?.Columns ?? [], index.Columns.Select(column => column.Name)),
        }
        : throw Failures.Unsupported(
            "SQLite", Capability.SearchLanguages, $"{table.Name} is searched in {index.Search}; use english or simple.");

    public IEnumerable<string> Create(TableName table, SchemaIndex index)
    {
        var parts = new Parts(dialect, index);
        return
        [
            $"CREATE VIRTUAL TABLE {parts.Index} USING fts5({parts.Copies}, tokenize = '{(index.Search is "english" ? Stemmer : "")}unicode61 remove_diacritics 0')",
            $"CREATE TABLE {parts.Keys} (id INTEGER PRIMARY KEY, {parts.KeyCopies}, UNIQUE ({parts.KeyCopies}))",
            $"INSERT INTO {parts.Keys} ({parts.KeyCopies}) SELECT {parts.KeyOf("t")} FROM {dialect.Quote(table)} AS t",
            $"INSERT INTO {parts.Index} (rowid, {parts.Copies}) SELECT k.id, {parts.TextOf("t")} FROM {dialect.Quote(table)} AS t "
                + $"JOIN {parts.Keys} AS k ON ({string.Join(", ", parts.KeyCopies.Split(", ").Select(copy => $"k.{copy}"))}) = ({parts.KeyOf("t")})",
            .. Triggers(table, index),
        ];
    }

    public IEnumerable<string> Triggers(TableName table, SchemaIndex index, string note = "")
    {
        var parts = new Parts(dialect, index);
        var add = $"    INSERT INTO {parts.Keys} ({parts.KeyCopies}) VALUES ({parts.KeyOf("new")});\n"
            + $"    INSERT INTO {parts.Index} (rowid, {parts.Copies}) VALUES (last_insert_rowid(), {parts.TextOf("new")});\n";

        // INSERT OR REPLACE deletes a row without firing a trigger.
        return
        [
            Trigger("insert", "", Remove("new") + add),
            Trigger(
                "update",
                $"\nWHEN ({parts.KeyOf("old")}, {parts.TextOf("old")}) IS NOT ({parts.KeyOf("new")}, {parts.TextOf("new")})",
                Remove("old") + add),
            Trigger("delete", "", Remove("old")),
        ];

        string Trigger(string write, string when, string body) =>
            $"CREATE TRIGGER {dialect.Quote($"{index.Name}_{write}")} {note}AFTER {write.ToUpperInvariant()} ON {dialect.Quote(table)}{when} BEGIN\n{body}END";

        // The plus signs take away the columns' affinity, which would keep the index on the key's copies from being used.
        string Remove(string row) =>
            $"    DELETE FROM {parts.Index} WHERE rowid = (SELECT id FROM {parts.Keys} WHERE ({parts.KeyCopies}) = ({parts.KeyOf($"+{row}")}));\n"
            + $"    DELETE FROM {parts.Keys} WHERE ({parts.KeyCopies}) = ({parts.KeyOf($"+{row}")});\n";
    }

    public IEnumerable<string> Drop(string index) =>
    [
        .. ((string[])["insert", "update", "delete"]).Select(write => $"DROP TRIGGER IF EXISTS {dialect.Quote($"{index}_{write}")}"),
        $"DROP TABLE {dialect.Quote(index)}",
        $"DROP TABLE {dialect.Quote(KeysOf(index))}",
    ];

    /// <summary>
    /// Finds a table's index among the objects that have <see cref="Prefix"/>, by the two lists of values in its insert trigger.
    /// </summary>
    public IEnumerable<SchemaIndex> Read(string table, List<StoredObject> objects) =>
        from trigger in objects
        where trigger.Type == "trigger" && trigger.Table.Equals(table, StringComparison.OrdinalIgnoreCase)
        let index = objects.Find(stored => stored.Type == "table" && $"{stored.Name}_insert" == trigger.Name)
        where index is not null
        let words = dialect.Words(trigger.Sql)
        let lists = words.Index().Where(word => word.Item.Is("VALUES")).Select(word => words.ListAt(word.Index + 1)).ToList()
        where lists.Count == 2
        select new SchemaIndex(
            index.Name, Columns(lists[0].Select(value => value[^1].Unquote()), lists[1].Skip(1).Select(value => value[^1].Unquote())))
        {
            Search = index.Sql.Contains($"'{Stemmer}", StringComparison.Ordinal) ? "english" : "simple",
        };

    private static ImmutableArray<IndexColumn> Columns(IEnumerable<string> key, IEnumerable<string> text) =>
        [.. key.Select(name => new IndexColumn(name)), .. text.Select(name => new IndexColumn(name, Form: IndexForm.SearchNormal))];

    /// <summary>
    /// The pieces of SQL for one index. The copies of columns are named by position, so that renaming a column changes only the triggers.
    /// </summary>
    private sealed class Parts(Dialect dialect, SchemaIndex index)
    {
        private readonly ILookup<bool, string> _isKey =
            index.Columns.ToLookup(column => column.Form == IndexForm.Plain, column => dialect.Quote(column.Name));

        public string Index => dialect.Quote(index.Name);

        public string Keys => dialect.Quote(KeysOf(index.Name));

        public string KeyCopies => string.Join(", ", _isKey[true].Select((_, i) => $"k{i}"));

        public string Copies => string.Join(", ", _isKey[false].Select((_, i) => $"c{i}"));

        public string KeyOf(string row) => string.Join(", ", _isKey[true].Select(column => $"{row}.{column}"));

        public string TextOf(string row) => string.Join(", ", _isKey[false].Select(column => $"{row}.{column}"));
    }
}
