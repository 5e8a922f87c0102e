namespace Keelson.Infrastructure;

/// <summary>The SQL that takes a migration one way.</summary>
/// <param name="Path">Its file, or the class that builds it.</param>
/// <param name="Parts">Its parts, each of which runs as a migration would. Most scripts have one.</param>
public sealed record MigrationScript(string Path, ImmutableArray<ScriptPart> Parts);

/// <summary>A stretch of a migration's file.</summary>
/// <param name="Text">Its text, comments included.</param>
/// <param name="Line">The line of the file on which it starts, from 1.</param>
/// <param name="InTransaction">Whether it asks for a transaction.</param>
public sealed record ScriptPart(string Text, int Line, bool InTransaction)
{
    internal PlaceholderStyle Placeholders { get; init; }
}
