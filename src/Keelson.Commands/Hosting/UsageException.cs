namespace Keelson.Infrastructure;

/// <summary>The command line does not say enough, or says what cannot be. The exit code is 2.</summary>
/// <param name="message">What is wrong, and what to write instead.</param>
public sealed class UsageException(string message) : Exception(message);
