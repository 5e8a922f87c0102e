namespace Keelson.Sqlite;

/// <summary>The part of a rebuild that copies the rows: <c>(columns) SELECT values</c>, and the text on either side.</summary>
internal sealed record RowCopy(string Before, IReadOnlyList<(string Column, string Value)> Values, string After)
{
    /// <summary>Reads the copy whose column list opens at a position.</summary>
    public static RowCopy? Parse(SqlToken[] words, int open)
    {
        var close = open < 0 ? -1 : SqlExpressions.Close(words, open);
        if (close < 0 || close + 2 >= words.Length || !words[close + 1].Is("SELECT"))
        {
            return null;
        }

        var select = words[(close + 2)..];
        var from = select.TopLevel().FirstOrDefault(at => select[at].Is("FROM"), select.Length);
        var (columns, values) = (words.ListAt(open), select[..from].SplitAtCommas());
        return columns.Count == values.Count
            ? new(
                words[..open].Text(),
                [.. columns.Zip(values, (column, value) => (column[0].Unquote(), value.Text()))],
                select[from..].Text())
            : null;
    }

    // With no column to copy, the rows themselves are still kept.
    public static string Write(IReadOnlyList<(string Column, string Value)> values, Dialect dialect) => values is []
        ? "(rowid)\nSELECT rowid"
        : $"({string.Join(", ", values.Select(value => dialect.Quote(value.Column)))})\n"
            + $"SELECT {string.Join(", ", values.Select(value => value.Value))}";
}
