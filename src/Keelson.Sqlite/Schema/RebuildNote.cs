namespace Keelson.Sqlite;

/// <summary>What a rebuild does to one column or constraint.</summary>
internal sealed record RebuildChange(string Verb, string Label);

/// <summary>
/// The comments inside a rebuild's CREATE TABLE that say what it changes. All else is taken from the live table, which another
/// branch's migration may have changed first.
/// </summary>
/// <param name="Table">The table that is rebuilt.</param>
/// <param name="Changes">What the rebuild changes.</param>
/// <param name="Seal">A hash of the other definitions as they were written, by which an edit to them is noticed.</param>
internal sealed record RebuildNote(string Table, ImmutableArray<RebuildChange> Changes, string? Seal = null)
{
    public const string Add = "add";
    public const string Alter = "alter";
    public const string Drop = "drop";

    private const string Mark = "-- keelson:rebuild ";
    private const string Format = "v1";

    public static RebuildNote? Find(string sql, Dialect dialect)
    {
        var lines = !sql.Contains(Mark, StringComparison.Ordinal) ? [] : SqlLexer.Tokenize(sql, dialect.Syntax)
            .Where(token => token.Kind == SqlTokenKind.Comment && token.Text.StartsWith(Mark))
            .Select(token => token.Text[Mark.Length..].Trim().ToString())
            .ToArray();
        return lines is [] ? null
            : dialect.Words(lines[0]) is [var format, var table, .. var seal] && format.Is(Format)
                ? new(table.Unquote(), [.. lines[1..].Select(Read)], seal is [var hash] ? hash.Unquote() : null)
                : throw Unreadable(lines[0]);

        static RebuildChange Read(string line) =>
            line.Split(' ', 2) is [(Add or Alter or Drop) and var verb, var label] ? new(verb, label) : throw Unreadable(line);
    }

    public string Write(Dialect dialect)
    {
        string[] lines =
        [
            $"{Format} {dialect.Quote(Table)} {Seal}".TrimEnd(),
            .. Changes.Select(change => $"{change.Verb} {change.Label}"),
        ];
        return Array.Exists(lines, line => line.AsSpan().ContainsAny('\r', '\n'))
            ? throw new KeelsonException(
                ErrorCode.NotSupported, $"Cannot rebuild {Table}: a name in it has a line break. Rename that first.")
            : string.Join("\n    ", lines.Select(line => Mark + line));
    }

    public RebuildNote Sealed(TableSyntax written) => this with
    {
        Seal = GeneratedNames.Hash(
            string.Join(',', written.Items.Where(item => !Touches(item)).Select(item => written.Dialect.Normalize(item.Sql)))),
    };

    public bool Touches(TableItem item) => Changes.Any(change => item.Is(change.Label));

    public bool Does(string verb, TableItem item) => Changes.Any(change => change.Verb == verb && item.Is(change.Label));

    private static KeelsonException Unreadable(string line) =>
        new(ErrorCode.Migration, $"Cannot read '{Mark}{line}'. It was edited, or a newer Keelson wrote it: restore the line, or upgrade.");
}
