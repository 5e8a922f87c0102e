using System.Security.Cryptography;
using System.Text;

namespace Keelson.Infrastructure;

/// <summary>Makes the names that the user did not give. Each depends only on what it names, so it is the same on every run.</summary>
public static class GeneratedNames
{
    private const int HashLength = 8;

    /// <summary>Eight hexadecimal digits that stand for some text.</summary>
    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, HashLength / 2);

    /// <summary>Cuts a name that is too long between characters, and ends it with a hash of the whole so that it stays distinct.</summary>
    public static string Fit(this SchemaWriter writer, string name)
    {
        if (Encoding.UTF8.GetByteCount(name) <= writer.MaxNameBytes)
        {
            return name;
        }

        var room = writer.MaxNameBytes - HashLength - 1;
        return $"{string.Concat(name.EnumerateRunes().TakeWhile(letter => (room -= letter.Utf8SequenceLength) >= 0))}_{Hash(name)}";
    }

    internal static string NameOf(this SchemaWriter writer, TableName table, TablePart part) => writer.Fit(part switch
    {
        SchemaKey => $"pk_{table.Name}",
        SchemaForeignKey key => $"fk_{table.Name}_{string.Join('_', key.Columns)}",
        SchemaCheck check => $"ck_{table.Name}_{Hash(writer.Dialect.Normalize(check.Sql))}",
        SchemaIndex { Search: not null } => $"search_{table.Name}",
        SchemaIndex index => writer.InSchemaOf(table, IndexName(writer, table, index)),
        _ => part.Name,
    });

    internal static string InSchemaOf(this SchemaWriter writer, TableName table, string index) =>
        writer.HasSchemas || table.Schema is null ? index : $"{table.Schema}.{index}";

    /// <summary>Whether a live part has a name that Keelson would give to one of its kind on its table.</summary>
    internal static bool LooksGenerated(this SchemaWriter writer, TableName table, TablePart part)
    {
        var plain = writer.NameOf(table, part);
        return part.Name == plain
            || (part.Name.Length == plain.Length && plain.Length > HashLength
                && part.Name[..^HashLength] == plain[..^HashLength] && part.Name[^(HashLength + 1)] == '_'
                && part.Name[^HashLength..].All(char.IsAsciiHexDigitLower));
    }

    private static string IndexName(SchemaWriter writer, TableName table, SchemaIndex index)
    {
        var columns = string.Join('_', index.Columns.Select(column => column.Descending ? $"{column.Name}_desc" : column.Name));
        var condition = index.Where is null ? "" : $"_{Hash(writer.Dialect.Normalize(index.Where))}";
        return $"{(index.Unique ? "ux" : "ix")}_{table.Name}_{columns}{condition}";
    }
}
