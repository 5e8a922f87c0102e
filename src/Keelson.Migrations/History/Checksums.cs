using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Keelson;

/// <summary>The checksums in the history. They are part of its format, so what they cover never changes.</summary>
internal static partial class Checksums
{
    [GeneratedRegex(@"^[ \t]*--[ \t]*keelson:allow\b.*\n|[ \t]*--[ \t]*keelson:allow\b.*", RegexOptions.Multiline)]
    private static partial Regex Allowance { get; }

    /// <summary>The checksum of the SQL that applies a migration, or nothing for a class and the SQL written from one.</summary>
    public static string Of(MigrationDefinition migration, IReadOnlyDictionary<string, string> variables)
    {
        if (migration is not { Up.Parts: var parts, IsGenerated: false })
        {
            return "";
        }

        // As in Flyway, a new value for a placeholder makes a repeatable migration run again, and is no edit to another.
        return Of(parts.Length == 1 && !migration.IsRepeatable
            ? parts[0].Text
            : string.Concat(parts.Select(part => migration.IsRepeatable ? Placeholders.Fill(part, variables) : part.Text)));
    }

    /// <summary>Adds a statement to the checksum of those before it.</summary>
    public static string Extend(string checksum, string statement) => Of($"{checksum}\n{statement}");

    private static string Of(string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        text = text.Contains("keelson:allow", StringComparison.Ordinal) ? Allowance.Replace(text, "") : text;
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.TrimEnd())));
    }
}
