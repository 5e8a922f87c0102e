namespace Keelson;

/// <summary>Reads as much of a statement as the rules need. What it does not know is never an error.</summary>
internal static class ClauseReader
{
    private static readonly string[] Constraints = ["CONSTRAINT", "PRIMARY KEY", "UNIQUE", "CHECK", "FOREIGN KEY", "EXCLUDE"];

    public static IEnumerable<LintClause> Read(SqlPhrase statement) => statement switch
    {
        _ when statement.Starts("ALTER TABLE") => Alterations(statement, statement.Skip("ALTER TABLE", "IF EXISTS", "ONLY")),
        _ when statement.Starts("DROP TABLE") => Each(ClauseKind.DropTable, statement, statement.Skip("DROP TABLE", "IF EXISTS")),
        _ when statement.Starts("TRUNCATE") => Each(ClauseKind.Truncate, statement, statement.Skip("TRUNCATE", "TABLE")),
        _ when statement.Starts("DROP INDEX") => statement.Skip("DROP INDEX", "CONCURRENTLY", "IF EXISTS").Items
            .Select(index => new LintClause(ClauseKind.DropIndex, statement, index.AfterName, Name: index.Name)),
        _ when statement.Starts("CREATE") => [Creation(statement)],
        _ when statement.Starts("WITH") => WithCommonTables(statement),
        _ => [Change(statement, statement)],
    };

    /// <summary>The columns that a CREATE TABLE defines, each starting with its name.</summary>
    public static IEnumerable<SqlPhrase> Columns(LintClause creation) =>
        creation.Rest.Starts("(") ? creation.Rest.Inside.Items.Where(item => !item.Starts([.. Constraints, "LIKE"])) : [];

    private static IEnumerable<LintClause> Each(ClauseKind kind, SqlPhrase statement, SqlPhrase tables) =>
        tables.Items.Select(table => On(kind, statement, table));

    private static LintClause On(ClauseKind kind, SqlPhrase statement, SqlPhrase table) =>
        new(kind, statement, table.Skip("ONLY").AfterName, table.Skip("ONLY").Name);

    private static LintClause Creation(SqlPhrase statement)
    {
        var what = statement.Skip("CREATE", "GLOBAL", "LOCAL", "TEMP", "TEMPORARY", "UNLOGGED", "VIRTUAL", "UNIQUE");
        if (what.Starts("INDEX"))
        {
            var name = what.Skip("INDEX", "CONCURRENTLY", "IF NOT EXISTS").Before("ON").Name;
            return On(ClauseKind.CreateIndex, statement, what.After("ON")) with { Name = name };
        }

        return what.Starts("TABLE", "MATERIALIZED VIEW")
            ? On(ClauseKind.CreateTable, statement, what.Skip("TABLE", "MATERIALIZED VIEW", "IF NOT EXISTS"))
            : new(ClauseKind.Other, statement, statement);
    }

    private static IEnumerable<LintClause> WithCommonTables(SqlPhrase statement)
    {
        string[] verbs = ["SELECT", "INSERT", "UPDATE", "DELETE"];
        return statement.Before(verbs).Items.Select(table => table.After("AS").Inside).Append(statement.From(verbs))
            .Select(body => Change(statement, body));
    }

    private static LintClause Change(SqlPhrase statement, SqlPhrase body) => body switch
    {
        _ when body.Starts("INSERT", "REPLACE") => On(ClauseKind.Insert, statement, body.After("INTO")),
        _ when body.Starts("UPDATE OR") => On(ClauseKind.Update, statement, body.Skip("UPDATE OR").AfterName),
        _ when body.Starts("UPDATE") => On(ClauseKind.Update, statement, body.Skip("UPDATE")),
        _ when body.Starts("DELETE") => On(ClauseKind.Delete, statement, body.Skip("DELETE", "FROM")),
        _ => new(ClauseKind.Other, statement, body),
    };

    private static IEnumerable<LintClause> Alterations(SqlPhrase statement, SqlPhrase table) =>
        table.AfterName.Skip("*").Items.Select(action => Alteration(statement, table.Name, action) with { Start = action.Words[0].Start });

    private static LintClause Alteration(SqlPhrase statement, string table, SqlPhrase action)
    {
        var target = action.AfterName;
        return action switch
        {
            _ when action.Starts("ADD CONSTRAINT") => Named(ClauseKind.AddConstraint, target.AfterName),
            _ when action.Starts("ADD") && target.Starts(Constraints) => new(ClauseKind.AddConstraint, statement, target, table),
            _ when action.Starts("ADD") => Named(ClauseKind.AddColumn, target.Skip("COLUMN", "IF NOT EXISTS")),
            _ when target.Starts("CONSTRAINT") => new(ClauseKind.Other, statement, action, table, target.AfterName.Skip("IF EXISTS").Name),
            _ when action.Starts("DROP") => Named(ClauseKind.DropColumn, target.Skip("COLUMN", "IF EXISTS")),
            _ when action.Starts("ALTER") => Named(ClauseKind.AlterColumn, target.Skip("COLUMN")),
            _ when action.Starts("RENAME TO") => new(ClauseKind.RenameTable, statement, target.AfterName, table),
            _ when action.Starts("RENAME") =>
                new(ClauseKind.RenameColumn, statement, target.After("TO"), table, target.Skip("COLUMN").Name),
            _ => new(ClauseKind.Other, statement, action, table),
        };

        LintClause Named(ClauseKind kind, SqlPhrase name) => new(kind, statement, name.AfterName, table, name.Name);
    }
}
