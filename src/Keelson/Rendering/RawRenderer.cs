namespace Keelson.Infrastructure;

/// <summary>Writes hand-written SQL, after checking that each hole stands where a value can.</summary>
internal static class RawRenderer
{
    private const string Hole = "\0";

    public static void Write(SqlWriter sql, RawNode raw)
    {
        Check(sql.Dialect, raw);
        sql.IsHandWritten = true;
        foreach (var (kind, text, node) in raw.Parts)
        {
            switch (kind)
            {
                case NodeKind.Text:
                    sql.Append(text!);
                    break;
                case NodeKind.Identifier:
                    sql.Write($"{text!}");
                    break;
                case NodeKind.InList:
                    sql.Dialect.WriteListQuery(sql, node!);
                    break;
                default:
                    sql.Write($"{node!}");
                    break;
            }
        }
    }

    /// <summary>Writes it as part of another statement, which a comment at its end must not swallow.</summary>
    public static void WriteEnclosed(SqlWriter sql, RawNode raw)
    {
        Write(sql.Append("("), raw);
        sql.Append(raw.Parts[^1].Text?.Contains("--", StringComparison.Ordinal) == true ? "\n)" : ")");
    }

    private static void Check(Dialect dialect, RawNode raw)
    {
        var outline = string.Concat(raw.Parts.Select(part => part.Kind == NodeKind.Text ? part.Text : Hole));
        if (raw.Parts.Any(part => part.Kind == NodeKind.Text && part.Text!.Contains('\0')))
        {
            throw Invalid("The SQL holds the character U+0000. Pass such text in a hole.");
        }

        if (SqlLexer.Tokenize(outline, dialect.Syntax).Any(token => token.Kind != SqlTokenKind.Symbol && token.Text.Contains('\0')))
        {
            throw Invalid(
                "The SQL has a hole inside quotes or a comment, where it cannot be a parameter. Write name = {name}, with no quotes; "
                + "for a pattern, put the % signs in the value.");
        }

        switch (dialect.Split(outline).Take(2).Count())
        {
            case 0:
                throw Invalid("The SQL is empty.");
            case 2:
                throw Invalid("The SQL has more than one statement. Run each by itself, or all through ExecuteScriptAsync.");
        }
    }

    private static KeelsonException Invalid(string message) => new(ErrorCode.InvalidSql, message);
}
