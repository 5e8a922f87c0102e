namespace Keelson;

/// <summary>The row to change is gone, or was changed by someone else.</summary>
/// <param name="message">What happened.</param>
/// <param name="innerException">The exception that led to this one.</param>
public sealed class ConcurrencyException(string message, Exception? innerException = null)
    : KeelsonException(ErrorCode.Concurrency, message, innerException);
