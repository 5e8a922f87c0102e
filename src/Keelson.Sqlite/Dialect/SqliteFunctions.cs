using System.Runtime.CompilerServices;
using System.Text;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>The functions that give SQLite C#'s meaning. Only queries call them; no schema needs them.</summary>
internal static class SqliteFunctions
{
    public const string Prefix = "keelson_";

    private const string FailureMark = "keelson ";

    private static readonly ConditionalWeakTable<sqlite3, object> Installed = [];

    public static void Install(sqlite3 handle)
    {
        if (!Installed.TryAdd(handle, Prefix))
        {
            return;
        }

        DecimalFunctions.Install(handle);
        ScalarFunctions.Install(handle);
        JsonFunctions.Install(handle);
        Add(handle, "upper", 1, (context, args) => sqlite3_result_text(context, Text(args[0]).ToUpperInvariant()));
        Add(handle, "lower", 1, (context, args) => sqlite3_result_text(context, Text(args[0]).ToLowerInvariant()));
        Add(handle, "glob", 1, (context, args) => sqlite3_result_text(context, Glob(Text(args[0]))));

        // SQLite's own answer to a division by zero is null.
        Add(handle, "divisor", 1,
            (context, args) => Pass(context, sqlite3_value_double(args[0]) != 0 ? args[0] : throw new DivideByZeroException()));
        Add(handle, "fit_length", 2,
            (context, args) => Pass(context, Length(args[0]) <= sqlite3_value_int(args[1]) ? args[0] : throw new OverflowException()));
        Add(handle, "fit_range", 3,
            (context, args) => Pass(context, IsWithin(args[0], args[1], args[2]) ? args[0] : throw new OverflowException()));
    }

    /// <summary>Adds a function that gives null for a null argument.</summary>
    public static void Add(sqlite3 handle, string name, int arity, Action<sqlite3_context, sqlite3_value[]> body) =>
        _ = sqlite3_create_function(handle, Prefix + name, arity, SQLITE_DETERMINISTIC, null, (context, _, args) =>
        {
            if (!Array.Exists(args, arg => sqlite3_value_type(arg) == SQLITE_NULL))
            {
                Guard(context, args, body);
            }
        });

    /// <summary>Turns an exception, which must not cross native code, into the statement's error.</summary>
    public static void Guard(sqlite3_context context, sqlite3_value[] args, Action<sqlite3_context, sqlite3_value[]> body)
    {
        try
        {
            body(context, args);
        }
        catch (Exception e)
        {
            sqlite3_result_error(context, FailureMark + e switch
            {
                DivideByZeroException => $"{ErrorCode.DivisionByZero}: division by zero",
                OverflowException or ArgumentOutOfRangeException =>
                    $"{ErrorCode.ValueDoesNotFit}: a computed value is too long, too large or too precise",
                _ => $"{ErrorCode.ValueDoesNotFit}: a value is not of the type that is needed",
            });
        }
    }

    public static bool TryReadFailure(string message, out ErrorCode code, out string reason)
    {
        var parts = message.StartsWith(FailureMark, StringComparison.Ordinal) ? message[FailureMark.Length..].Split(": ", 2) : ["", ""];
        reason = parts[^1];
        return Enum.TryParse(parts[0], out code);
    }

    public static string Text(sqlite3_value value) =>
        sqlite3_value_bytes(value) == 0 ? "" : Encoding.UTF8.GetString(sqlite3_value_blob(value));

    private static int Length(sqlite3_value value) =>
        sqlite3_value_type(value) == SQLITE_BLOB ? sqlite3_value_bytes(value) : Text(value).Length;

    // An integer that overflows becomes a REAL.
    private static bool IsWithin(sqlite3_value value, sqlite3_value least, sqlite3_value greatest) =>
        sqlite3_value_type(value) == SQLITE_INTEGER
        && sqlite3_value_int64(value) >= sqlite3_value_int64(least) && sqlite3_value_int64(value) <= sqlite3_value_int64(greatest);

    private static void Pass(sqlite3_context context, sqlite3_value value)
    {
        switch (sqlite3_value_type(value))
        {
            case SQLITE_INTEGER:
                sqlite3_result_int64(context, sqlite3_value_int64(value));
                break;
            case SQLITE_FLOAT:
                sqlite3_result_double(context, sqlite3_value_double(value));
                break;
            case SQLITE_TEXT:
                sqlite3_result_text(context, Text(value));
                break;
            case SQLITE_BLOB when sqlite3_value_bytes(value) == 0:
                sqlite3_result_zeroblob(context, 0);
                break;
            default:
                sqlite3_result_blob(context, sqlite3_value_blob(value));
                break;
        }
    }

    /// <summary>A LIKE pattern as GLOB spells it, because SQLite's LIKE ignores the case of ASCII letters.</summary>
    private static string Glob(string like)
    {
        var glob = new StringBuilder();
        for (var i = 0; i < like.Length; i++)
        {
            var escaped = like[i] == '\\' && i + 1 < like.Length;
            _ = like[escaped ? ++i : i] switch
            {
                '%' when !escaped => glob.Append('*'),
                '_' when !escaped => glob.Append('?'),
                '*' or '?' or '[' => glob.Append('[').Append(like[i]).Append(']'),
                var plain => glob.Append(plain),
            };
        }

        return glob.ToString();
    }
}
