namespace Keelson;

/// <summary>Migrations could not be read, planned or run. What the database or a class threw, if anything, is inside.</summary>
/// <param name="message">The migration, the cause, what was left applied and the way out.</param>
/// <param name="innerException">The cause.</param>
public sealed class MigrationException(string message, Exception? innerException = null)
    : KeelsonException(ErrorCode.Migration, message, innerException)
{
    /// <summary>The file or class concerned, if there is one.</summary>
    public string? File { get; init; }

    /// <summary>The line of the file, from 1, if it is known.</summary>
    public int? Line { get; init; }

    /// <summary>What the command had done before it failed, which stays done.</summary>
    public IReadOnlyList<MigrationStep> Completed { get; init; } = [];
}
