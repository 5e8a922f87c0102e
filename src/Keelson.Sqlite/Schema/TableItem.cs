namespace Keelson.Sqlite;

/// <summary>A column or a constraint of a CREATE TABLE, with its text.</summary>
/// <param name="Label">What a rebuild's note calls it.</param>
/// <param name="Sql">Its definition.</param>
/// <param name="Column">It, if it is a column.</param>
/// <param name="Part">It, if it is a constraint.</param>
internal sealed record TableItem(string Label, string Sql, SchemaColumn? Column = null, TablePart? Part = null)
{
    public static string LabelOf(string column, Dialect dialect) => $"column {dialect.Quote(column)}";

    public static string LabelOf(TablePart part, Dialect dialect) => part switch
    {
        SchemaKey => "primary key",
        SchemaCheck check => $"check {dialect.Quote(check.Name is "" ? GeneratedNames.Hash(dialect.Normalize(check.Sql)) : check.Name)}",
        _ => $"{(part is SchemaForeignKey ? "foreign key" : "unique")} ({string.Join(", ", part.ColumnNames().Select(dialect.Quote))})",
    };

    public bool Is(string label) => Label.Equals(label, StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads one definition. The constraints that are written on a column come after it, as the table's own.</summary>
    public static IEnumerable<TableItem> Parse(SqlToken[] words, Dialect dialect) =>
        IsConstraint(words) ? [Constraint(words, dialect)] : ParseColumn(words, dialect);

    private static bool IsConstraint(SqlToken[] words) =>
        Unnamed(words) is [var first, ..]
            && (first.Is("PRIMARY") || first.Is("UNIQUE") || first.Is("CHECK") || first.Is("FOREIGN") || first.Is("REFERENCES"));

    private static SqlToken[] Unnamed(SqlToken[] words) => words.Opens("CONSTRAINT") && words.Length > 1 ? words[2..] : words;

    private static List<TableItem> ParseColumn(SqlToken[] words, Dialect dialect)
    {
        int[] cuts = [.. words.TopLevel().Where(at => at > 0 && StartsClause(words, at)), words.Length];
        var clauses = cuts.Zip(cuts.Skip(1), (from, to) => words[from..to]).ToLookup(IsConstraint);
        var column = new SchemaColumn(words[0].Unquote(), words[1..cuts[0]].Text()) { Nullable = true };
        column = clauses[false].Select(Unnamed).Aggregate(column, (sofar, clause) => clause switch
        {
            _ when clause.Opens("NOT") => sofar with { Nullable = false },
            [_, var name] when clause.Opens("COLLATE") => sofar with { Collation = name.Unquote() },
            [_, var value] when clause.Opens("DEFAULT") && value.Is("NULL") => sofar,
            _ when clause.Opens("DEFAULT") => sofar with { Default = clause[1..].Text() },
            _ when clause.Opens("GENERATED") || clause.Opens("AS") => sofar with { Computed = clause.Inside(clause.Find("(")).Text() },
            _ => sofar,
        });
        column = column with { Identity = words.Find("AUTOINCREMENT") > 0 };
        var sql = string.Join(' ', clauses[false].Prepend(words[..cuts[0]]).Select(clause => clause.Text()));
        var constraints = clauses[true].Select(clause => Constraint(dialect.Words(Hoist(clause, dialect.Quote(column.Name))), dialect));
        return [new(LabelOf(column.Name, dialect), sql, column), .. constraints];
    }

    private static bool StartsClause(SqlToken[] words, int at) =>
        words[at].Kind == SqlTokenKind.Word && !words[at - 1].Is("CONSTRAINT") && !(at > 1 && words[at - 2].Is("CONSTRAINT"))
        && words[at].Unquote().ToUpperInvariant() switch
        {
            "CONSTRAINT" or "PRIMARY" or "UNIQUE" or "CHECK" or "COLLATE" or "REFERENCES" or "GENERATED" => true,
            "NOT" => words[at..].Opens("NOT", "NULL"),
            "NULL" => !words[at - 1].Is("NOT") && !words[at - 1].Is("SET") && !words[at - 1].Is("DEFAULT"),
            "DEFAULT" => !words[at - 1].Is("SET"),
            "AS" => !words[at - 1].Is("ALWAYS"),
            _ => false,
        };

    private static string Hoist(SqlToken[] clause, string column)
    {
        var body = Unnamed(clause);
        var conflict = body.Find("CONFLICT") is > 0 and var at ? $"ON CONFLICT {body[at + 1].Text}" : "";
        var constraint = body.Opens("PRIMARY") ? $"PRIMARY KEY ({column}) {conflict}"
            : body.Opens("UNIQUE") ? $"UNIQUE ({column}) {conflict}"
            : body.Opens("REFERENCES") ? $"FOREIGN KEY ({column}) {body.Text()}"
            : body.Text();
        return $"{clause[..^body.Length].Text()} {constraint}";
    }

    private static TableItem Constraint(SqlToken[] words, Dialect dialect)
    {
        var body = Unnamed(words);
        var name = body.Length < words.Length ? words[1].Unquote() : "";
        var inside = body.Inside(body.Find("("));
        ImmutableArray<string> columns = [.. inside.SplitAtCommas().Select(column => column[0].Unquote())];
        TablePart part = body.Opens("PRIMARY") ? new SchemaKey("", columns)
            : body.Opens("CHECK") ? new SchemaCheck(name, inside.Text())
            : body.Opens("UNIQUE") ? new SchemaIndex(
                name, [.. columns.Select(column => new IndexColumn(column))], true, null)
            { IsConstraint = true }
            : ForeignKey(columns, body[(body.Find("REFERENCES") + 1)..]);
        return new(LabelOf(part, dialect), words.Text(), Part: part);
    }

    private static SchemaForeignKey ForeignKey(ImmutableArray<string> columns, SqlToken[] target)
    {
        var rule = target.Find("DELETE") is > 0 and var at ? target[(at + 1)..] : [];
        return new(
            "",
            columns,
            new(target[0].Unquote()),
            target[1..].Opens("(") ? [.. target.ListAt(1).Select(column => column[0].Unquote())] : [],
            rule.Opens("CASCADE") ? DeleteRule.Cascade
            : rule.Opens("SET", "NULL") ? DeleteRule.SetNull
            : rule.Opens("SET", "DEFAULT") ? DeleteRule.SetDefault
            : DeleteRule.Refuse);
    }
}
