namespace Keelson;

/// <summary>A database operation failed. The driver's own exception, if there is one, is inside.</summary>
/// <param name="code">Why it failed.</param>
/// <param name="message">The thing, the cause and the way out.</param>
/// <param name="innerException">The driver's exception.</param>
public class KeelsonException(ErrorCode code, string message, Exception? innerException = null) : Exception(message, innerException)
{
    /// <summary>Why it failed.</summary>
    public ErrorCode Code { get; } = code;

    /// <summary>The table concerned, where it is known.</summary>
    public string? Table { get; init; }

    /// <summary>The column concerned, where it is known.</summary>
    public string? Column { get; init; }

    /// <summary>The constraint or index concerned, where the engine tells it.</summary>
    public string? Constraint { get; init; }
}
