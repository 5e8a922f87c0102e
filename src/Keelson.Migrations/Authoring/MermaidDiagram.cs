namespace Keelson;

/// <summary>Draws tables and their foreign keys in Mermaid's <c>erDiagram</c> syntax.</summary>
internal static class MermaidDiagram
{
    public static string Of(IEnumerable<EntityDefinition> entities)
    {
        var tables = entities.OrderBy(entity => $"{entity.Table}", StringComparer.Ordinal).ToList();
        string[] lines =
        [
            "erDiagram",
            .. tables.SelectMany(Box),
            .. tables.SelectMany(table => table.ForeignKeys, Line),
        ];
        return string.Join('\n', lines) + '\n';
    }

    private static IEnumerable<string> Box(EntityDefinition table) =>
        [$"    {Quote($"{table.Table}")} {{", .. table.Columns.Select(column => $"        {Attribute(table, column)}"), "    }"];

    private static string Attribute(EntityDefinition table, ColumnDefinition column)
    {
        (bool Applies, string Text)[] keys =
        [
            (table.Key.Contains(column.Name), "PK"),
            (table.ForeignKeys.Exists(key => key.Columns.Contains(column.Name)), "FK"),
            (HasUniqueIndex(table, [column.Name]), "UK"),
        ];

        // An attribute's name must be a plain word, so any other is given in its comment.
        var word = string.Concat(column.Name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        word = char.IsAsciiDigit(word[0]) || word.ToUpperInvariant() is "PK" or "FK" or "UK" ? $"_{word}" : word;
        var comment = $"{(word == column.Name ? "" : column.Name)} {(column.Nullable ? "nullable" : "")}".Trim();
        string[] words =
        [
            column.MaxLength is null ? $"{column.Type}" : $"{column.Type}({column.MaxLength})",
            word,
            string.Join(", ", keys.Where(key => key.Applies).Select(key => key.Text)),
            comment is "" ? "" : Quote(comment),
        ];
        return string.Join(' ', words.Where(text => text is not ""));
    }

    private static string Line(EntityDefinition table, ForeignKeyDefinition key)
    {
        var parent = table.Columns.Exists(column => column.Nullable && key.Columns.Contains(column.Name)) ? "|o" : "||";
        var children = table.Key.ToHashSet().SetEquals(key.Columns) || HasUniqueIndex(table, key.Columns) ? "o|" : "o{";
        return $"    {Quote($"{key.Other}")} {parent}--{children} {Quote($"{table.Table}")} : {Quote(string.Join(", ", key.Columns))}";
    }

    private static bool HasUniqueIndex(EntityDefinition table, List<string> columns) =>
        table.Indexes.Exists(
            index => index is { Unique: true, Where: null } && index.Columns.Select(column => column.Name).ToHashSet().SetEquals(columns));

    // Mermaid has no escape for these inside quotes.
    private static string Quote(string text) => $"\"{string.Concat(text.Select(letter => letter is '"' or '%' or '\\' ? '_' : letter))}\"";
}
