namespace Keelson;

/// <summary>Why an operation failed, the same on every engine. Names and numbers are stable.</summary>
public enum ErrorCode
{
    /// <summary>The database reported a failure that has no code of its own here.</summary>
    Database = 0,

    /// <summary>A key or unique index already has the value.</summary>
    UniqueViolation = 1,

    /// <summary>A foreign key would refer to no row.</summary>
    ForeignKeyViolation = 2,

    /// <summary>A required column would be null.</summary>
    NotNullViolation = 3,

    /// <summary>A row would break a check constraint.</summary>
    CheckViolation = 4,

    /// <summary>The row to change is gone, or was changed by someone else.</summary>
    Concurrency = 5,

    /// <summary>A value is too long, too large or too precise for its column.</summary>
    ValueDoesNotFit = 6,

    /// <summary>A stored value does not fit the C# type that it is read into.</summary>
    UnreadableValue = 7,

    /// <summary>A result lacks a column that is needed, or has it twice.</summary>
    ResultMismatch = 8,

    /// <summary>The SQL is wrong: its syntax, or a table, column or function that it names.</summary>
    InvalidSql = 9,

    /// <summary>A number was divided by zero.</summary>
    DivisionByZero = 10,

    /// <summary>The engine cannot do what was asked.</summary>
    NotSupported = 11,

    /// <summary>An update or delete of every row was not asked for by name.</summary>
    UnfilteredWrite = 12,

    /// <summary>The URL, connection string or options are wrong.</summary>
    InvalidConfiguration = 13,

    /// <summary>The database could not be reached or opened, or the connection was lost.</summary>
    Connection = 14,

    /// <summary>The database refused the login or the operation.</summary>
    AccessDenied = 15,

    /// <summary>A statement, or the wait for a lock, took too long.</summary>
    Timeout = 16,

    /// <summary>The transaction was in a deadlock or could not be serialized.</summary>
    TransactionConflict = 17,

    /// <summary>An earlier failure ended the transaction, and its work is rolled back.</summary>
    TransactionAborted = 18,

    /// <summary>A paging cursor is damaged, or is of another query.</summary>
    InvalidCursor = 30,

    /// <summary>The schema cannot be brought in line with the model, or is not in line with it.</summary>
    Schema = 19,

    /// <summary>Migrations cannot be read, planned or applied.</summary>
    Migration = 20,

    /// <summary>A request names a column or operator that is not allowed, or has a value that its column cannot take.</summary>
    InvalidRequest = 40,
}
