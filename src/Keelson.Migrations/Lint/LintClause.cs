namespace Keelson.Infrastructure;

/// <summary>One thing that a statement does. A statement with several actions, or on several tables, has a clause for each.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Statement">The whole statement.</param>
/// <param name="Rest">What follows the names; for a kind that has none, the action or the statement.</param>
/// <param name="Table">The table, or empty if it names none.</param>
/// <param name="Name">The column, index or constraint, or empty.</param>
public sealed record LintClause(ClauseKind Kind, SqlPhrase Statement, SqlPhrase Rest, string Table = "", string Name = "")
{
    /// <summary>Whether it is an action of ALTER TABLE.</summary>
    public bool AltersTable => Statement.Starts("ALTER TABLE");

    /// <summary>Where it starts in its script.</summary>
    internal int Start { get; init; } = Statement.Words[0].Start;

    internal string Subject => (Table, Name) switch
    {
        ("", "") => string.Join(' ', $"{Statement.Before("(")}".Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Take(5)),
        (_, "") => Table,
        _ => Kind is ClauseKind.CreateIndex or ClauseKind.DropIndex ? Name : $"{Table}.{Name}",
    };
}

/// <summary>What a clause does.</summary>
public enum ClauseKind
{
    /// <summary>Anything else.</summary>
    Other,

    /// <summary>Creates a table or a materialized view.</summary>
    CreateTable,

    /// <summary>Drops a table.</summary>
    DropTable,

    /// <summary>Renames a table. The rest is the new name.</summary>
    RenameTable,

    /// <summary>Adds a column.</summary>
    AddColumn,

    /// <summary>Changes a column.</summary>
    AlterColumn,

    /// <summary>Drops a column.</summary>
    DropColumn,

    /// <summary>Renames a column. The rest is the new name.</summary>
    RenameColumn,

    /// <summary>Adds a constraint.</summary>
    AddConstraint,

    /// <summary>Creates an index.</summary>
    CreateIndex,

    /// <summary>Drops an index.</summary>
    DropIndex,

    /// <summary>Inserts rows.</summary>
    Insert,

    /// <summary>Updates rows.</summary>
    Update,

    /// <summary>Deletes rows.</summary>
    Delete,

    /// <summary>Empties a table.</summary>
    Truncate,
}
