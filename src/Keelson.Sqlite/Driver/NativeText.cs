using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>Text in SQLite's own memory.</summary>
internal static class NativeText
{
    /// <summary>A column's text as UTF-8, valid until the next step.</summary>
    public static ReadOnlySpan<byte> Of(sqlite3_stmt statement, int position)
    {
        // Asking for the length converts the text of a UTF-16 file. The text getter is no use: it stops at a U+0000.
        return sqlite3_column_bytes(statement, position) == 0 ? default : sqlite3_column_blob(statement, position);
    }
}
