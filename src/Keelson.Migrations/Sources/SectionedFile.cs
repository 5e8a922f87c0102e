using System.Text.RegularExpressions;

namespace Keelson;

/// <summary>A file of goose or dbmate, which holds both ways of a migration under marker lines.</summary>
internal sealed partial class SectionedFile
{
    private readonly MigrationFile _file;
    private readonly List<ScriptPart> _up = [];
    private readonly List<ScriptPart> _down = [];
    private (List<ScriptPart>? Into, int Start, ScriptPart Part) _open = (null, 0, new("", 1, true));
    private PlaceholderStyle _placeholders;
    private bool _inTransaction = true;

    private SectionedFile(MigrationFile file) => _file = file;

    public ImmutableArray<ScriptPart> Up => Finished(_up);

    public ImmutableArray<ScriptPart> Down => Finished(Enumerable.Reverse(_down));

    [GeneratedRegex(@"^[ \t]*--[ \t]*(\+goose[ \t]+(?<goose>.*)|migrate:(?<way>up|down)\b(?<options>.*))",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant)]
    private static partial Regex Marker { get; }

    public static string WithoutMarkers(string text) => Marker.Replace(text, "");

    /// <summary>Cuts a file at its markers, or gives null if it has none.</summary>
    public static SectionedFile? Read(MigrationFile file, SqlSyntax syntax)
    {
        var text = file.Text;
        var mayHave = text.Contains("+goose", StringComparison.OrdinalIgnoreCase)
            || text.Contains("migrate:", StringComparison.OrdinalIgnoreCase);
        if (!mayHave || Marker.Matches(text) is not [var first, ..] markers)
        {
            return null;
        }

        var sections = new SectionedFile(file);
        foreach (Match marker in markers)
        {
            sections.Read(marker);
        }

        sections.Close(text.Length);
        return sections._up is [var start, ..] && SqlLexer.Tokenize(text[..text.IndexOf(start.Text, StringComparison.Ordinal)], syntax)
            .All(token => token.IsTrivia)
            ? sections
            : throw MigrationErrors.At(
                file.Path,
                sections.LineOf(first.Index),
                "the file must start with '-- +goose Up' or '-- migrate:up', before any statement.");
    }

    private void Read(Match marker)
    {
        var words = (marker.Groups["goose"].Value + marker.Groups["way"].Value).ToUpperInvariant();
        switch (string.Join(' ', words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)))
        {
            case ("UP" or "DOWN") and var way:
                Close(marker.Index);
                var part = new ScriptPart("", LineOf(marker.Index), AsksForTransaction(marker)) { Placeholders = _placeholders };
                _open = (way == "UP" ? _up : _down, marker.Index, part);
                break;
            case "NO TRANSACTION":
                _inTransaction = false;
                break;
            case "ENVSUBST ON":
                _placeholders = PlaceholderStyle.GooseOn;
                _open.Part = _open.Part.Placeholders == default ? _open.Part with { Placeholders = PlaceholderStyle.GooseOff } : _open.Part;
                break;
            case "ENVSUBST OFF":
                _placeholders = default;
                break;

            // Statements are cut by their syntax, so goose's own marks for that are only comments.
            case not ("STATEMENTBEGIN" or "STATEMENTEND"):
                throw MigrationErrors.At(_file.Path, LineOf(marker.Index), $"'{marker.Value.Trim()}' is not one of goose's annotations.");
        }
    }

    private bool AsksForTransaction(Match marker) => marker.Groups["options"].Value.Trim().ToUpperInvariant() switch
    {
        "TRANSACTION:FALSE" => false,
        var options when options is "TRANSACTION:TRUE" || !options.Contains(':') => true,
        _ => throw MigrationErrors.At(_file.Path, LineOf(marker.Index), "dbmate's only option is transaction:false."),
    };

    private void Close(int end) => _open.Into?.Add(_open.Part with { Text = _file.Text[_open.Start..end] });

    private int LineOf(int at) => _file.Text.AsSpan(..at).Count('\n') + 1;

    private ImmutableArray<ScriptPart> Finished(IEnumerable<ScriptPart> parts) =>
        [.. parts.Select(part => part with { InTransaction = part.InTransaction && _inTransaction })];
}
