namespace Keelson;

/// <summary>Puts a diff into words.</summary>
internal static class DiffWording
{
    public static List<SchemaChange> Describe(this SchemaDiff diff) =>
    [
        .. diff.TableRenames.Select(rename => Change(rename.New, $"rename table {rename.Old} to {rename.New}")),
        .. diff.Dropped.Select(table => Change(table.Name, $"drop table {table.Name}")),
        .. diff.Created.Select(table => Change(table.Name, $"create table {table.Name}")),
        .. diff.Altered.SelectMany(table => Describe(table, table.New.Name), (table, words) => Change(table.New.Name, words)),
    ];

    /// <summary>A column's type, with what the engine's own type leaves unsaid.</summary>
    public static string DescribeType(Transition<SchemaColumn> change) => change.Old.Type != change.New.Type
        ? $"from {change.Old.Type} to {change.New.Type}"
        : $"from {Declared(change.Old)} to {Declared(change.New)}";

    private static SchemaChange Change(TableName table, string words) => new(table.ToString(), words.ReplaceLineEndings(" "));

    private static IEnumerable<string> Describe(TableDiff table, TableName name) =>
    [
        .. table.ColumnRenames.Select(rename => $"rename column {name}.{rename.Old} to {rename.New}"),
        .. table.DroppedParts.Select(part => $"drop {part.Describe()} on {name}"),
        .. table.DroppedColumns.Select(column => $"drop column {name}.{column.Name}"),
        .. table.AlteredColumns.Select(change => $"change column {name}.{change.New.Name}: {string.Join(", ", Describe(change))}"),
        .. table.AddedColumns.Select(column => $"add column {name}.{column.Name}"),
        .. table.RenamedParts.Select(rename => $"rename {rename.Old.Name} on {name} to {rename.New.Name}"),
        .. table.AddedParts.Select(part => $"add {part.Describe()} on {name}"),
    ];

    private static IEnumerable<string> Describe(Transition<SchemaColumn> change)
    {
        var (old, target) = change;
        (bool Differs, string Words)[] facets =
        [
            (old.Type != target.Type || Declared(old) != Declared(target), $"type {DescribeType(change)}"),
            (old.Nullable != target.Nullable, target.Nullable ? "allow null" : "refuse null"),
            (old.Identity != target.Identity, target.Identity ? "generate values" : "stop generating values"),
            (old.Collation != target.Collation, $"collation from {old.Collation ?? "the default"} to {target.Collation ?? "the default"}"),
            (old.Default != target.Default, $"default from {old.Default ?? "none"} to {target.Default ?? "none"}"),
            (old.Computed is not null && target.Computed is null, "stop computing it"),
        ];
        return facets.Where(facet => facet.Differs).Select(facet => facet.Words);
    }

    private static string Declared(SchemaColumn column) =>
        column.MaxLength is { } length ? $"{column.Kind}({length})"
        : column.Precision is { } digits ? $"{column.Kind}({digits},{column.Scale})"
        : $"{column.Kind}";
}
