namespace Keelson.Infrastructure;

/// <summary>What is asked of every kind of <see cref="TablePart"/>.</summary>
public static class TableParts
{
    /// <summary>The columns that a part lists, in order.</summary>
    public static IEnumerable<string> ColumnNames(this TablePart part) => part switch
    {
        SchemaKey key => key.Columns,
        SchemaForeignKey key => key.Columns,
        SchemaIndex index => index.Columns.Select(column => column.Name),
        _ => [],
    };

    /// <summary>Whether a part lists a column, or names it in its condition.</summary>
    public static bool Uses(this TablePart part, string column, Dialect dialect) =>
        part.ColumnNames().Contains(column) || dialect.Mentions(part.Condition(), column);

    internal static string? Condition(this TablePart part) => part switch
    {
        SchemaCheck check => check.Sql,
        SchemaIndex index => index.Where,
        _ => null,
    };

    internal static TablePart WithCondition(this TablePart part, string? sql) => (part, sql) switch
    {
        (SchemaCheck check, not null) => check with { Sql = sql },
        (SchemaIndex index, _) => index with { Where = sql },
        _ => part,
    };

    /// <summary>Text that two parts share if they differ in nothing but their names.</summary>
    internal static string Signature(this TablePart part, Dialect dialect) => part switch
    {
        SchemaKey key => $"key {Join(key.Columns)}",
        SchemaCheck check => $"check {dialect.Normalize(check.Sql)}",
        SchemaForeignKey key => $"foreign {Join(key.Columns)} {key.Table} {Join(key.References)} {key.OnDelete}",
        SchemaIndex index => $"index{index.Search} {index.Unique} {dialect.Normalize(index.Where)} "
            + Join(index.Columns.Select(column => $"{column.Name} {column.Descending} {column.Form}")),
        _ => $"other {part.Name}",
    };

    /// <summary>A part as a message names it.</summary>
    internal static string Describe(this TablePart part) => part switch
    {
        SchemaKey key => $"primary key ({string.Join(", ", key.Columns)})",
        SchemaCheck check => $"check {(check.Name is "" ? $"({check.Sql})" : check.Name)}",
        SchemaForeignKey key => $"foreign key ({string.Join(", ", key.Columns)}) to {key.Table}",
        SchemaIndex index => $"{(index.Unique ? "unique " : "")}index {index.Name} ({string.Join(", ", index.ColumnNames())})",
        _ => part.Name,
    };

    private static string Join(IEnumerable<string> names) => string.Join('\0', names);
}
