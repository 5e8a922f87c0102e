using System.Text;
using System.Text.RegularExpressions;

namespace Keelson.Postgres;

/// <summary>
/// Turns what pg_dump writes for psql into plain SQL, line for line: its meta-commands go, and the rows after COPY FROM stdin
/// become an INSERT, whose quoted values are read by the same input functions.
/// </summary>
internal static partial class PsqlScript
{
    private const int RowsPerInsert = 10_000;

    [GeneratedRegex(@"^\\(restrict|unrestrict|echo|qecho|timing|encoding|set\s+ON_ERROR_STOP)\b")]
    private static partial Regex Harmless { get; }

    [GeneratedRegex(@"\\(x[0-9A-Fa-f]{1,2}|[0-7]{1,3}|.)|'", RegexOptions.Singleline)]
    private static partial Regex Escape { get; }

    public static string ToSql(string script, SqlSyntax syntax, Func<int, string, Exception> refuse)
    {
        var sql = new StringBuilder();
        var rest = script;
        while (Find(rest, syntax) is [var first, ..] found)
        {
            sql.Append(rest, 0, first.Start);
            var line = script.AsSpan(..^(rest.Length - first.Start)).Count('\n') + 1;
            var end = first.Is("\\") ? EndOfLine(rest, first.Start) : found[^1].End;
            if (first.Is("COPY"))
            {
                end = WriteInserts(sql, found, problem => refuse(line, problem));
            }
            else if (first.Is("SET"))
            {
                // The text is sent as UTF-8, whatever the dump was before it was converted.
                sql.Append("SET client_encoding = 'UTF8';").Append('\n', rest.AsSpan(first.Start..end).Count('\n'));
            }
            else if (!Harmless.IsMatch(rest.AsSpan(first.Start..end)))
            {
                var command = rest[first.Start..end].Split(' ')[0].TrimEnd();
                throw refuse(line, $"{command} is a command of psql, not SQL. Remove it; make a dump without --create.");
            }

            rest = rest[end..];
        }

        return ReferenceEquals(rest, script) ? script : sql.Append(rest).ToString();
    }

    /// <summary>The tokens of the first statement that needs turning, or the backslash of a meta-command.</summary>
    private static List<SqlToken> Find(string text, SqlSyntax syntax)
    {
        List<SqlToken> statement = [];
        foreach (var token in SqlLexer.Tokenize(text, syntax).Where(token => !token.IsTrivia))
        {
            if (token.Is("\\"))
            {
                return [token];
            }

            statement.Add(token);
            if (token.Is(";"))
            {
                if (NeedsTurning(statement))
                {
                    return statement;
                }

                statement.Clear();
            }
        }

        return NeedsTurning(statement) ? statement : [];
    }

    private static bool NeedsTurning(List<SqlToken> statement) => statement is [var first, var second, ..]
        && ((first.Is("SET") && second.Is("client_encoding")) || (first.Is("COPY") && statement.Exists(token => token.Is("stdin"))));

    private static int WriteInserts(StringBuilder sql, List<SqlToken> copy, Func<string, Exception> refuse)
    {
        if (copy is not [var keyword, _, .., var from, var stdin, var semicolon] || !from.Is("FROM") || !stdin.Is("stdin"))
        {
            throw refuse("COPY FROM stdin is supported only as pg_dump writes it, with no options. Write INSERT statements instead.");
        }

        var (text, target) = (keyword.Source, string.Join(' ', copy[1..^3].Select(token => token.Text.ToString())));
        var end = EndOfLine(text, semicolon.End);
        sql.Append('\n', text.AsSpan(keyword.Start..end).Count('\n'));
        for (var rows = 0; end < text.Length; rows++)
        {
            var row = text[(end + 1)..(end = EndOfLine(text, end + 1))].TrimEnd('\r');
            if (row == "\\.")
            {
                sql.Append(rows > 0 ? ";\n" : "\n");
                return end;
            }

            sql.Append(
                rows % RowsPerInsert > 0 ? ",\n(" : $"{(rows > 0 ? ";" : "")}\nINSERT INTO {target} OVERRIDING SYSTEM VALUE VALUES (");
            sql.AppendJoin(", ", row.Split('\t').Select(Literal)).Append(')');
        }

        throw refuse("the rows of this COPY have no end, so the file may be cut short. They end with a line that holds only \\.");
    }

    private static string Literal(string field) => field == "\\N" ? "NULL" : $"E'{Escape.Replace(field, Respell)}'";

    // An E string has the escapes of COPY but for \v, and has \u, which to COPY is just a u.
    private static string Respell(Match escape) => escape.Value switch
    {
        "'" => "''",
        "\\v" => "\\013",
        "\\u" or "\\U" => escape.Value[1..],
        var same => same,
    };

    private static int EndOfLine(string text, int from) => text.IndexOf('\n', from) is >= 0 and var end ? end : text.Length;
}
