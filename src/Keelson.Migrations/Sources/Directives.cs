using System.Text.RegularExpressions;

namespace Keelson;

/// <summary>A file's <c>-- keelson:</c> comments, and the parts that they cut it into.</summary>
internal sealed partial class Directives
{
    public const string Prefix = "-- keelson:";

    private static readonly string[] OfHeader = ["no-transaction", "irreversible", "after", "before", "replaces", "generated", "format"];
    private static readonly string[] Known = [.. OfHeader, "part", "allow", "rebuild"];

    private readonly MigrationFile _file;
    private readonly List<(string Name, string[] Arguments)> _header = [];
    private readonly List<ScriptPart> _parts = [];
    private (int Start, int Line, bool InTransaction, bool HasSql) _part = (0, 1, true, false);

    public Directives(MigrationFile file, SqlSyntax syntax)
    {
        _file = file;
        var last = file.Text.LastIndexOf("keelson", StringComparison.OrdinalIgnoreCase);
        foreach (var token in last < 0 ? [] : SqlLexer.Tokenize(file.Text, syntax).TakeWhile(token => token.Start < last))
        {
            _part.HasSql |= !token.IsTrivia;
            if (token.Kind == SqlTokenKind.Comment && Directive.Match(token.Text.ToString()) is { Success: true } match)
            {
                Read(match, token.Start);
            }
        }

        EndPart(file.Text.Length);
    }

    public ImmutableArray<ScriptPart> Parts => [.. _parts];

    /// <summary>Matches a whole line that is a directive about the migration, as opposed to one about a statement.</summary>
    [GeneratedRegex(@"^[ \t]*--\s*keelson\s*:\s*(no-transaction|irreversible|after|before|replaces|format|part)\b.*\n?",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant)]
    public static partial Regex HeaderLine { get; }

    [GeneratedRegex(@"^--+\s*keelson\s*:(?<gap>\s*)(?<name>\S*)(?<arguments>.*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Directive { get; }

    public bool Has(string name) => _header.Exists(directive => directive.Name == name);

    public IEnumerable<string> ArgumentsOf(string name) =>
        _header.Where(directive => directive.Name == name).SelectMany(directive => directive.Arguments);

    private void Read(Match match, int at)
    {
        var name = match.Groups["name"].Value.ToLowerInvariant();
        var arguments = match.Groups["arguments"].Value.Split([' ', '\t', '\u00A0', ','], StringSplitOptions.RemoveEmptyEntries);
        var isProse = match.Groups["gap"].Length > 0 && arguments.Length > 0 && !(Known.Contains(name) && NamesMigrations(arguments));
        if (isProse || name == "allow" || name.StartsWith("rebuild", StringComparison.Ordinal))
        {
            return;
        }

        if (name == "part")
        {
            EndPart(at);
            _part = (at, LineOf(at), true, false);
            return;
        }

        var problem = name switch
        {
            _ when !OfHeader.Contains(name) => $"is not a directive. The directives are {string.Join(", ", Known)}.",
            _ when _part.HasSql => "comes after a statement. Move it to the top of the file.",
            "after" or "before" or "replaces" when arguments is [] => "names no migration. Add a version, such as 10 or billing/10.",
            "format" when arguments is not ["1"] => "names a format that this version of Keelson cannot read. Update Keelson.",
            _ => null,
        };
        if (problem is not null)
        {
            throw MigrationErrors.At(_file.Path, LineOf(at), $"'keelson:{name}' {problem}");
        }

        _part.InTransaction &= name != "no-transaction";
        _header.Add((name, arguments));
    }

    private static bool NamesMigrations(string[] arguments) => arguments.All(argument => MigrationKey.Parse(argument, "") is not null);

    private void EndPart(int end) => _parts.Add(new(_file.Text[_part.Start..end], _part.Line, _part.InTransaction));

    private int LineOf(int at) => _part.Line + _file.Text.AsSpan(_part.Start..at).Count('\n');
}
