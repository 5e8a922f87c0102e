namespace Keelson;

/// <summary>A write would break one of the database's constraints.</summary>
public abstract class ConstraintViolationException : KeelsonException
{
    private protected ConstraintViolationException(ErrorCode code, string message, Exception? innerException)
        : base(code, message, innerException)
    {
    }
}

/// <summary>A key or unique index already has the value.</summary>
/// <param name="message">What happened.</param>
/// <param name="innerException">The driver's exception.</param>
public sealed class UniqueViolationException(string message, Exception? innerException = null)
    : ConstraintViolationException(ErrorCode.UniqueViolation, message, innerException);

/// <summary>A foreign key would refer to no row.</summary>
/// <param name="message">What happened.</param>
/// <param name="innerException">The driver's exception.</param>
public sealed class ForeignKeyViolationException(string message, Exception? innerException = null)
    : ConstraintViolationException(ErrorCode.ForeignKeyViolation, message, innerException);

/// <summary>A required column would be null.</summary>
/// <param name="message">What happened.</param>
/// <param name="innerException">The driver's exception.</param>
public sealed class NotNullViolationException(string message, Exception? innerException = null)
    : ConstraintViolationException(ErrorCode.NotNullViolation, message, innerException);

/// <summary>A row would break a check constraint.</summary>
/// <param name="message">What happened.</param>
/// <param name="innerException">The driver's exception.</param>
public sealed class CheckViolationException(string message, Exception? innerException = null)
    : ConstraintViolationException(ErrorCode.CheckViolation, message, innerException);
