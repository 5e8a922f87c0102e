namespace Keelson.Infrastructure;

/// <summary>How an engine spells a script that a person runs in its own shell.</summary>
public abstract class ScriptForm
{
    /// <summary>What starts the script, so that the shell stops at the first failure.</summary>
    public abstract string Preamble { get; }

    /// <summary>The statements that undo a migration's changes to the session's settings.</summary>
    public abstract IEnumerable<string> ResetSettings { get; }

    /// <summary>Quotes text.</summary>
    public virtual string Literal(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>Writes some statements, or refuses what the shell cannot do.</summary>
    /// <param name="statements">The statements, with no endings.</param>
    /// <param name="inTransaction">Whether they are one transaction.</param>
    /// <param name="condition">SQL that must hold before the first for any to run, or null.</param>
    public abstract string Write(IReadOnlyList<string> statements, bool inTransaction, string? condition);

    /// <summary>Ends each statement with a semicolon and a line.</summary>
    protected static string Terminated(IEnumerable<string> statements) => string.Concat(statements.Select(statement => $"{statement};\n"));
}
