using System.Runtime.InteropServices;
using SQLitePCL;

namespace Keelson.Sqlite;

/// <summary>
/// The calls that are made for each column and parameter. They are so short that SQLitePCLRaw's handle marshalling and the
/// collector's transition cost more than they do, so they go straight to the library where that is safe.
/// </summary>
internal readonly unsafe partial struct NativeStatement
{
    private const string Library = "e_sqlite3";
    private const nint CopyNow = -1;

    private static readonly bool IsDirect = OwnsHandles();

    private readonly sqlite3_stmt _statement;
    private readonly nint _pointer;

    public NativeStatement(sqlite3_stmt statement)
    {
        ObjectDisposedException.ThrowIf(statement.IsClosed, typeof(Database));
        (_statement, _pointer) = (statement, statement.DangerousGetHandle());
    }

    /// <summary>
    /// A column's stored type, and the value to pass to the other getters, which then need not take the connection's mutex.
    /// </summary>
    public (int Type, nint Value) Column(int position) => IsDirect && sqlite3_column_value(_pointer, position) is var value
        ? (sqlite3_value_type(value), value)
        : (raw.sqlite3_column_type(_statement, position), position);

    public long Integer(nint value) => IsDirect ? sqlite3_value_int64(value) : raw.sqlite3_column_int64(_statement, (int)value);

    public double Real(nint value) => IsDirect ? sqlite3_value_double(value) : raw.sqlite3_column_double(_statement, (int)value);

    /// <summary>A blob, or text as UTF-8, valid until the next step.</summary>
    public ReadOnlySpan<byte> Bytes(nint value)
    {
        // Asking for the length first converts the text of a UTF-16 file. The text getters are no use: they stop at a U+0000.
        var length = IsDirect ? sqlite3_value_bytes(value) : raw.sqlite3_column_bytes(_statement, (int)value);
        return length == 0 ? default : IsDirect ? new(sqlite3_value_blob(value), length) : raw.sqlite3_column_blob(_statement, (int)value);
    }

    public int Bind(int number, long value) =>
        IsDirect ? sqlite3_bind_int64(_pointer, number, value) : raw.sqlite3_bind_int64(_statement, number, value);

    public int Bind(int number, double value) =>
        IsDirect ? sqlite3_bind_double(_pointer, number, value) : raw.sqlite3_bind_double(_statement, number, value);

    public int Bind(int number, ReadOnlySpan<byte> utf8)
    {
        // A null pointer, which is what an empty span pins to, would bind null.
        fixed (byte* text = utf8)
        {
            return utf8.IsEmpty ? raw.sqlite3_bind_text(_statement, number, "")
                : IsDirect && utf8.Length <= SqliteBinder.BufferSize ? sqlite3_bind_text(_pointer, number, text, utf8.Length, CopyNow)
                : raw.sqlite3_bind_text(_statement, number, utf8);
        }
    }

    // A handle is safe only with the library that made it. One address for the version's text proves that the two are one.
    private static bool OwnsHandles()
    {
        try
        {
            fixed (byte* version = raw.sqlite3_libversion())
            {
                return raw.GetNativeLibraryName() == Library && version == sqlite3_libversion();
            }
        }
        catch (DllNotFoundException)
        {
            return false;
        }
    }

    [LibraryImport(Library)]
    private static partial byte* sqlite3_libversion();

    [LibraryImport(Library), SuppressGCTransition]
    private static partial nint sqlite3_column_value(nint statement, int position);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial int sqlite3_value_type(nint value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial long sqlite3_value_int64(nint value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial double sqlite3_value_double(nint value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial int sqlite3_value_bytes(nint value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial byte* sqlite3_value_blob(nint value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial int sqlite3_bind_int64(nint statement, int number, long value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial int sqlite3_bind_double(nint statement, int number, double value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial int sqlite3_bind_text(nint statement, int number, byte* text, int length, nint destructor);
}
