namespace Keelson;

/// <summary>Statements that succeed or fail together: all those of a transaction, or a single one outside any.</summary>
/// <param name="Statements">The statements, with their lines in the file.</param>
/// <param name="InTransaction">Whether they run in a transaction.</param>
internal sealed record Batch(List<ScriptStatement> Statements, bool InTransaction)
{
    /// <summary>Whether it is the last of its part, after which the session's settings are put back.</summary>
    public bool EndsPart { get; init; }
}
