namespace Keelson.Infrastructure;

/// <summary>Makes the portable exceptions, so that every engine words and types a failure alike.</summary>
public static class Failures
{
    /// <summary>Makes the exception for what a database reported.</summary>
    /// <param name="code">The kind of failure.</param>
    /// <param name="reported">The database's own message.</param>
    /// <param name="inner">The driver's exception.</param>
    /// <param name="table">The table that it names.</param>
    /// <param name="column">The column that it names.</param>
    /// <param name="constraint">The constraint that it names.</param>
    public static KeelsonException FromDatabase(
        ErrorCode code, string reported, Exception? inner, string? table = null, string? column = null, string? constraint = null) =>
        Create(code, $"{Explain(code)}: {reported.TrimEnd('.')}.", inner, table, column, constraint);

    /// <summary>Makes the exception for something that an engine cannot do.</summary>
    /// <param name="engine">The engine's name as people write it.</param>
    /// <param name="capability">What it lacks.</param>
    /// <param name="advice">What to do instead.</param>
    public static KeelsonException Unsupported(string engine, Capability capability, string advice) =>
        new(ErrorCode.NotSupported, $"{engine} does not support {capability}. {advice}");

    /// <summary>Makes the exception for work in a transaction that a failure has already ended.</summary>
    public static KeelsonException TransactionAborted(Exception? inner = null) => new(
        ErrorCode.TransactionAborted,
        "An earlier failure ended this transaction, and its work is rolled back. To carry on after a statement that may fail, "
        + "run that statement in a nested TransactAsync.",
        inner);

    /// <summary>Makes the exception for text that is not valid Unicode.</summary>
    public static KeelsonException InvalidText() =>
        new(ErrorCode.ValueDoesNotFit, "Cannot store text that has half of a surrogate pair. Cut strings between whole characters.");

    /// <summary>Makes the same failure again, with words that say where it happened put first.</summary>
    public static KeelsonException Within(string place, KeelsonException failure) =>
        Create(failure.Code, $"{place}: {failure.Message}", failure.InnerException, failure.Table, failure.Column, failure.Constraint);

    private static KeelsonException Create(ErrorCode code, string text, Exception? inner, string? table, string? column, string? name) =>
        code switch
        {
            ErrorCode.UniqueViolation => new UniqueViolationException(text, inner) { Table = table, Column = column, Constraint = name },
            ErrorCode.ForeignKeyViolation =>
                new ForeignKeyViolationException(text, inner) { Table = table, Column = column, Constraint = name },
            ErrorCode.NotNullViolation => new NotNullViolationException(text, inner) { Table = table, Column = column, Constraint = name },
            ErrorCode.CheckViolation => new CheckViolationException(text, inner) { Table = table, Column = column, Constraint = name },
            _ => new KeelsonException(code, text, inner) { Table = table, Column = column, Constraint = name },
        };

    private static string Explain(ErrorCode code) => code switch
    {
        ErrorCode.UniqueViolation => "Another row already has this value",
        ErrorCode.ForeignKeyViolation => "A foreign key would refer to a row that does not exist",
        ErrorCode.NotNullViolation => "A required column was given no value",
        ErrorCode.CheckViolation => "The row breaks a check constraint",
        ErrorCode.ValueDoesNotFit => "A value does not fit",
        ErrorCode.InvalidSql => "The database refused the SQL",
        ErrorCode.Connection => "Cannot reach the database",
        ErrorCode.AccessDenied => "The database refused access",
        ErrorCode.Timeout => "The database took too long",
        ErrorCode.TransactionConflict => "The transaction conflicted with another, and can be run again",
        _ => "The statement failed",
    };
}
