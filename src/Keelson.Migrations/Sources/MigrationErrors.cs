namespace Keelson;

/// <summary>Makes the errors that are found before anything runs.</summary>
internal static class MigrationErrors
{
    public static MigrationException Create(string message, Exception? inner = null) => new(message, inner);

    public static MigrationException In(string file, string problem) => new($"{file}: {problem}") { File = file };

    public static MigrationException At(string file, int line, string problem) =>
        new($"{file}, line {line}: {problem}") { File = file, Line = line };

    /// <summary>Names a few things, and counts the rest.</summary>
    public static string List<T>(IReadOnlyCollection<T> items) =>
        string.Join(", ", items.Take(10)) + (items.Count > 10 ? $" and {items.Count - 10} more" : "");

    /// <summary>Runs file operations, and words their failure as any other.</summary>
    public static T OnFiles<T>(string doing, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Create($"Cannot {doing}: {e.Message}", e);
        }
    }
}
