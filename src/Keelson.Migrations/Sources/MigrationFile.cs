using System.Text;

namespace Keelson.Infrastructure;

/// <summary>A file of a migrations folder, read from disk or built into an assembly.</summary>
public sealed class MigrationFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Decodes a file: UTF-8, or UTF-16 with a byte-order mark. Anything else is an error, never a guess.</summary>
    public MigrationFile(string model, string path, ReadOnlySpan<byte> content)
    {
        (Model, Path) = (model, path);
        Original = Decode(path, content);
        Text = WithPlainLines(Original.TrimStart('\uFEFF'));
    }

    /// <summary>The model that it belongs to.</summary>
    public string Model { get; }

    /// <summary>Its path; for a built-in file, from its project's folder.</summary>
    public string Path { get; }

    /// <summary>Its text, with no byte-order mark.</summary>
    public string Text { get; }

    /// <summary>Its text with the mark and the line endings that it has, which other tools' checksums cover.</summary>
    internal string Original { get; }

    internal bool IsOnDisk { get; init; }

    private static string Decode(string path, ReadOnlySpan<byte> content)
    {
        const string advice = "Save the file as UTF-8.";
        Encoding encoding = content is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            ? new UnicodeEncoding(bigEndian: content[0] == 0xFE, byteOrderMark: false, throwOnInvalidBytes: true)
            : Utf8;

        try
        {
            var text = encoding.GetString(content);
            return text.Contains('\0')
                ? throw MigrationErrors.In(path, $"it holds the character U+0000, as UTF-16 with no byte-order mark does. {advice}")
                : text;
        }
        catch (DecoderFallbackException e)
        {
            var line = content[..Math.Clamp(e.Index, 0, content.Length)].Count((byte)'\n') + 1;
            throw MigrationErrors.At(path, line, $"it is not valid {encoding.WebName.ToUpperInvariant()}. {advice}");
        }
    }

    // A checkout that changed every line ending must not change what is stored. In a file of mixed endings, a CR may be data.
    private static string WithPlainLines(string text) => text.AsSpan().Count('\n') switch
    {
        0 => text.Replace('\r', '\n'),
        var lines when lines == text.AsSpan().Count("\r\n") => text.Replace("\r\n", "\n", StringComparison.Ordinal),
        _ => text,
    };
}
