using System.Text;
using System.Text.RegularExpressions;
using Keelson.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Keelson.Generators.Migrations;

/// <summary>Reads a file that the build has marked as being in the migrations folder.</summary>
internal static class ScriptFileReader
{
    private static readonly Regex MigrationName = new("^([0-9]|[VvUB][0-9]|R__)");
    private static readonly Regex EngineName = new("^[a-z][a-z0-9]*$");

    public static ScriptFile? Read(AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken cancellationToken)
    {
        var name = Path.GetFileName(file.Path);
        if (!options.GetOptions(file).TryGetValue("build_metadata.AdditionalFiles.KeelsonMigrationPlace", out var place)
            || place.Length == 0
            || name.StartsWith(".", StringComparison.Ordinal))
        {
            return null;
        }

        options.GlobalOptions.TryGetValue("build_property.KeelsonMigrationsFolder", out var root);
        var folders = place.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var path = string.Join("/", [Path.GetFileName((root ?? "migrations").TrimEnd('/', '\\')), .. folders, name]);
        var script = new ScriptFile(folders.Length > 1 ? folders[0] : null, folders.LastOrDefault(), path, "", null);

        // Any other file is known by its name alone, so that the runner can say that it is not run.
        if (!MigrationName.IsMatch(name))
        {
            return script;
        }

        var source = file.GetText(cancellationToken);
        var text = source?.ToString() ?? "";
        var damage = source is null ? 0 : FindDamage(source, text);
        return script switch
        {
            _ when folders.Length > 2 || (script.Engine is not null && !EngineName.IsMatch(script.Engine)) =>
                Faulty(MigrationDiagnostics.Misplaced, 0),
            _ when damage >= 0 => Faulty(MigrationDiagnostics.NotUnicode, source?.Lines.IndexOf(damage) ?? 0),
            _ => script with { Text = source!.Encoding?.GetPreamble() is [_, ..] ? $"\uFEFF{text}" : text },
        };

        ScriptFile Faulty(DiagnosticDescriptor rule, int line) =>
            script with { Problem = new Problem(rule, Location.Create(file.Path, default, new(new(line, 0), new(line, 0))), [path]) };
    }

    // The compiler never refuses a file: it falls back on a code page, or puts U+FFFD for what it cannot read.
    private static int FindDamage(SourceText source, string text)
    {
        if (source.Encoding is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding))
        {
            return text.TakeWhile(letter => letter < 128).Count();
        }

        // Its checksum is of the file's bytes, so it tells a U+FFFD that was written from one that stands for bad bytes.
        var replaced = text.IndexOf('\uFFFD');
        return replaced >= 0
            && !SourceText.From(text, source.Encoding, source.ChecksumAlgorithm).GetChecksum().SequenceEqual(source.GetChecksum())
            ? replaced
            : text.IndexOf('\0');
    }
}
