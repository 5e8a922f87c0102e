using System.Text;
using Npgsql;
using static Npgsql.PostgresErrorCodes;

namespace Keelson.Postgres;

/// <summary>Turns Npgsql's exceptions into the portable ones.</summary>
internal static class PostgresErrors
{
    /// <summary>The portable exception, or null for one that is not about the database.</summary>
    public static KeelsonException? Translate(Exception e) => e switch
    {
        PostgresException { SqlState: InFailedSqlTransaction } => Failures.TransactionAborted(e),
        PostgresException error =>
            Failures.FromDatabase(Classify(error.SqlState), error.MessageText, e, error.TableName, error.ColumnName, error.ConstraintName),
        NpgsqlException { InnerException: TimeoutException } => Failures.FromDatabase(ErrorCode.Timeout, "the command timed out", e),
        NpgsqlException => Failures.FromDatabase(ErrorCode.Connection, e.Message, e),
        EncoderFallbackException or { InnerException: EncoderFallbackException } => Failures.InvalidText(),
        _ => null,
    };

    public static KeelsonException Connecting(NpgsqlException e) => e is PostgresException
        ? Translate(e)!
        : Failures.FromDatabase(
            ErrorCode.Connection, e.InnerException is { } cause ? $"{e.Message.TrimEnd('.')} ({cause.Message})" : e.Message, e);

    /// <summary>
    /// Whether a prepared statement's columns have changed under it. The message is translated; the routine's name is not.
    /// </summary>
    public static bool IsStalePlan(PostgresException e) => e is { SqlState: FeatureNotSupported, Routine: "RevalidateCachedQuery" };

    private static ErrorCode Classify(string state) => state switch
    {
        UniqueViolation => ErrorCode.UniqueViolation,
        ForeignKeyViolation or RestrictViolation => ErrorCode.ForeignKeyViolation,
        NotNullViolation => ErrorCode.NotNullViolation,
        CheckViolation => ErrorCode.CheckViolation,
        FeatureNotSupported => ErrorCode.NotSupported,
        DivisionByZero => ErrorCode.DivisionByZero,
        SerializationFailure or DeadlockDetected => ErrorCode.TransactionConflict,
        QueryCanceled or LockNotAvailable => ErrorCode.Timeout,
        InsufficientPrivilege or ReadOnlySqlTransaction or ['2', '8', ..] => ErrorCode.AccessDenied,
        ProtocolViolation or InvalidSchemaName or ['4', '2', ..] => ErrorCode.InvalidSql,
        InvalidCatalogName or TooManyConnections or ['0', '8', ..] or ['5', '7', 'P', ..] => ErrorCode.Connection,
        ['2', '2', ..] => ErrorCode.ValueDoesNotFit,
        _ => ErrorCode.Database,
    };
}
