namespace Keelson.Infrastructure;

/// <summary>Writes one engine's DDL. The protected members are standard SQL, for an engine to put in its own order.</summary>
/// <param name="dialect">The engine's dialect.</param>
public abstract class SchemaWriter(Dialect dialect)
{
    /// <summary>The engine's dialect.</summary>
    public Dialect Dialect { get; } = dialect;

    /// <summary>The most UTF-8 bytes in a name.</summary>
    public virtual int MaxNameBytes => int.MaxValue;

    /// <summary>Tells which names the engine takes for the same.</summary>
    public virtual StringComparer Names => StringComparer.Ordinal;

    /// <summary>Whether each schema has its own index names; if not, they are given their schema's as a prefix.</summary>
    public virtual bool HasSchemas => true;

    /// <summary>Whether <see cref="WriteOnline"/> has a way to change a table in use without blocking it.</summary>
    public virtual bool WorksOnline => false;

    /// <summary>The SQL type for a kind of value, with a column's length or digits.</summary>
    public abstract string TypeOf(StoreType kind, SchemaColumn column);

    /// <summary>A value as a literal in the form that the driver stores.</summary>
    public abstract string Literal(SqlValue value);

    /// <summary>Gives a model's table what it needs on this engine, or refuses what the engine cannot hold.</summary>
    public abstract SchemaTable Adapt(SchemaTable table);

    /// <summary>The statements that make a change, to be run in one transaction.</summary>
    public abstract IEnumerable<string> Write(SchemaDiff diff);

    /// <summary>The statements that change only indexes, checks, foreign keys and nullability, to be run in no transaction.</summary>
    public virtual IEnumerable<string> WriteOnline(SchemaDiff diff) => Write(diff);

    /// <summary>A column's definition.</summary>
    public abstract string Define(SchemaColumn column);

    /// <summary>A constraint's definition.</summary>
    public string Define(TablePart part) => (part.Name is "" ? "" : $"CONSTRAINT {Dialect.Quote(part.Name)} ") + part switch
    {
        SchemaKey key => $"PRIMARY KEY ({List(key.Columns)})",
        SchemaCheck check => $"CHECK ({check.Sql})",
        SchemaIndex index => $"UNIQUE ({List(index.Columns.Select(column => column.Name))})",
        SchemaForeignKey key => $"FOREIGN KEY ({List(key.Columns)}) REFERENCES {Dialect.Quote(key.Table)} ({List(key.References)})"
            + OnDelete(key.OnDelete),
        _ => throw new ArgumentException($"{part.Name} is not a constraint that a model can declare.", nameof(part)),
    };

    /// <summary>Quotes names, with commas between.</summary>
    public string List(IEnumerable<string> names) => string.Join(", ", names.Select(Dialect.Quote));

    /// <summary>The literal of C#'s default for a column, or of an empty text or array, for rows that were there before it.</summary>
    public string? Zero(SchemaColumn column) => column.Kind is { } kind and not StoreType.Json
        && Names.Equals(column.Type, TypeOf(kind, column))
        ? Literal(kind.IsRange() ? SqlValue.Range(kind, null) : LooseValue.As(kind, kind switch
        {
            StoreType.Text => "",
            StoreType.Bytes => Array.Empty<byte>(),
            StoreType.Guid => Guid.Empty,
            _ when kind.IsArray() => "[]",
            StoreType.TimeOnly => TimeOnly.MinValue,
            _ => kind.IsDateTime() || kind == StoreType.DateOnly ? DateTime.MinValue : 0L,
        }))
        : null;

    /// <summary>A statement that creates a table from the definitions of its columns and constraints.</summary>
    public string CreateTable(TableName name, IEnumerable<string> definitions) =>
        $"CREATE TABLE {Dialect.Quote(name)} (\n    {string.Join(",\n    ", definitions)}\n)";

    /// <summary>Joins statements into a script.</summary>
    internal static string Script(IEnumerable<string> statements) => string.Join('\n', statements.Select(statement => $"{statement};\n"));

    /// <summary>Text as a standard string literal.</summary>
    protected static string Text(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>The start of a statement that alters a table.</summary>
    protected string Alter(TableName table) => $"ALTER TABLE {Dialect.Quote(table)}";

    /// <summary>The statements that rename a table's columns.</summary>
    protected IEnumerable<string> RenameColumns(TableDiff table) => table.ColumnRenames.Select(rename =>
        $"{Alter(table.New.Name)} RENAME COLUMN {Dialect.Quote(rename.Old)} TO {Dialect.Quote(rename.New)}");

    /// <summary>A default as it follows DEFAULT: in parentheses unless it is one word, string or number.</summary>
    protected string DefaultClause(string sql) => Dialect.Words(sql) is var words && (words.Length == 1 || SqlExpressions.IsEnclosed(words)
        || sql.TrimStart('-').All(letter => char.IsAsciiDigit(letter) || letter == '.'))
        ? $"DEFAULT {sql}"
        : $"DEFAULT ({sql})";

    private static string OnDelete(DeleteRule rule) => rule switch
    {
        DeleteRule.Cascade => " ON DELETE CASCADE",
        DeleteRule.SetNull => " ON DELETE SET NULL",
        DeleteRule.SetDefault => " ON DELETE SET DEFAULT",
        _ => "",
    };
}
