using Microsoft.Data.Sqlite;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>Turns SQLite's errors into the portable ones.</summary>
internal static class SqliteErrors
{
    private static readonly string[] SqlMistakes = ["no such ", "already exists", "has no column", "duplicate column", "ambiguous column"];

    public static SqliteConnection Open(SqliteConnection connection)
    {
        try
        {
            connection.Open();
            return connection;
        }
        catch (SqliteException e)
        {
            throw new KeelsonException(
                ErrorCode.Connection,
                $"Cannot open the SQLite database {connection.DataSource}: {sqlite3_errstr(e.SqliteErrorCode).utf8_to_string()}. "
                + "Check that its folder exists, and that the file may be read and written.",
                e);
        }
    }

    /// <summary>The error of a connection's latest call.</summary>
    public static KeelsonException Latest(sqlite3 handle, bool preparing)
    {
        var (extended, message) = (sqlite3_extended_errcode(handle), sqlite3_errmsg(handle).utf8_to_string());
        var inner = new SqliteException(message, extended & 0xFF, extended);
        if (SqliteFunctions.TryReadFailure(message, out var own, out var reason))
        {
            return Failures.FromDatabase(own, reason, inner);
        }

        var code = Classify(extended, preparing || SqlMistakes.Any(mistake => message.Contains(mistake, StringComparison.Ordinal)));
        var subject = message.Split("constraint failed: ", 2) is [_, var named] ? named : null;
        return (code, subject) switch
        {
            (_, null) => Failures.FromDatabase(code, message, inner),
            (ErrorCode.CheckViolation, _) => Failures.FromDatabase(code, message, inner, constraint: subject),
            _ when subject.StartsWith("index '", StringComparison.Ordinal) =>
                Failures.FromDatabase(code, message, inner, constraint: subject[7..^1]),
            _ => WithColumns(code, message, inner, subject.Split(", ")),
        };
    }

    private static KeelsonException WithColumns(ErrorCode code, string message, SqliteException inner, string[] columns)
    {
        var dot = Math.Max(0, columns[0].LastIndexOf('.'));
        return Failures.FromDatabase(code, message, inner, columns[0][..dot], columns.Length == 1 ? columns[0][(dot + 1)..] : null);
    }

    private static ErrorCode Classify(int extended, bool isMistake) => extended switch
    {
        SQLITE_CONSTRAINT_UNIQUE or SQLITE_CONSTRAINT_PRIMARYKEY or SQLITE_CONSTRAINT_ROWID => ErrorCode.UniqueViolation,
        SQLITE_CONSTRAINT_FOREIGNKEY => ErrorCode.ForeignKeyViolation,
        SQLITE_CONSTRAINT_NOTNULL => ErrorCode.NotNullViolation,
        SQLITE_CONSTRAINT_CHECK => ErrorCode.CheckViolation,
        SQLITE_BUSY_SNAPSHOT => ErrorCode.TransactionConflict,
        _ => (extended & 0xFF) switch
        {
            SQLITE_ERROR when isMistake => ErrorCode.InvalidSql,
            SQLITE_BUSY or SQLITE_LOCKED => ErrorCode.Timeout,
            SQLITE_TOOBIG or SQLITE_MISMATCH => ErrorCode.ValueDoesNotFit,
            SQLITE_READONLY or SQLITE_PERM or SQLITE_AUTH => ErrorCode.AccessDenied,
            SQLITE_CANTOPEN or SQLITE_NOTADB => ErrorCode.Connection,
            _ => ErrorCode.Database,
        },
    };
}
