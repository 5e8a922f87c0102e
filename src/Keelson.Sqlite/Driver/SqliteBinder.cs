using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Unicode;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>Binds a command's values in their stored forms.</summary>
internal static class SqliteBinder
{
    public const int BufferSize = 512;

    /// <returns>Whether a value is large enough that the statement should not go on holding its copy.</returns>
    [SkipLocalsInit]
    public static bool Bind(sqlite3 handle, sqlite3_stmt statement, Command command)
    {
        Span<byte> buffer = stackalloc byte[BufferSize];
        var (native, slots, large) = (new NativeStatement(statement), command.Statement.Slots, false);
        var values = command.Values.Span;
        for (var number = 1; number <= slots.Length; number++)
        {
            ref readonly var value = ref values[slots[number - 1]];
            large |= value is { IsList: true } or { IsNull: false, Type: StoreType.Text, Text.Length: > BufferSize }
                or { Type: StoreType.Bytes or >= StoreType.Json };
            var result = value switch
            {
                { IsNull: true } => sqlite3_bind_null(statement, number),
                { IsList: true } => native.Bind(number, Json(value.Items)),
                { Type: StoreType.Text or StoreType.Json } => BindText(native, number, value.Text, buffer),
                { Type: >= StoreType.Int32Range } => throw SqliteDialect.NoRanges("a range"),
                { Type: > StoreType.Json } => native.Bind(number, Json(value.Items)),
                { Type: StoreType.Bytes } => sqlite3_bind_blob(statement, number, value.Bytes),
                { Type: StoreType.Single or StoreType.Double } => native.Bind(number, Number(value.Double)),
                _ when SqliteText.IsText(value.Type) => native.Bind(number, SqliteText.Format(value, buffer)),
                _ => native.Bind(number, value.Int64),
            };

            if (result != SQLITE_OK)
            {
                throw SqliteErrors.Latest(handle, preparing: false);
            }
        }

        return large;
    }

    // SQLite would store it as null.
    private static double Number(double value) =>
        double.IsNaN(value) ? throw Failures.Unsupported("SQLite", Capability.NotANumber, "Store null in its place.") : value;

    // The JSON writer would put U+FFFD in the place of half a surrogate pair.
    private static string Whole(string text)
    {
        for (var rest = text.AsSpan(); rest.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var at; rest = rest[(at + 2)..])
        {
            if (at + 1 == rest.Length || !char.IsSurrogatePair(rest[at], rest[at + 1]))
            {
                throw Failures.InvalidText();
            }
        }

        return text;
    }

    private static int BindText(NativeStatement native, int number, string text, Span<byte> small)
    {
        var rented = text.Length * 3L > small.Length ? ArrayPool<byte>.Shared.Rent(System.Text.Encoding.UTF8.GetByteCount(text)) : null;
        var buffer = rented ?? small;
        try
        {
            return Utf8.FromUtf16(text, buffer, out _, out var length, replaceInvalidSequences: false) == OperationStatus.Done
                ? native.Bind(number, buffer[..length])
                : throw Failures.InvalidText();
        }
        finally
        {
            if (rented is not null)
            {
                ArrayPool<byte>.Shared.Return(rented);
            }
        }
    }

    /// <summary>A list or an array as the JSON array that the dialect's queries read.</summary>
    public static ReadOnlySpan<byte> Json(ReadOnlySpan<SqlValue> items)
    {
        Span<byte> buffer = stackalloc byte[SqliteText.LongestForm];
        var output = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(output, new() { SkipValidation = true });
        json.WriteStartArray();
        foreach (var item in items)
        {
            switch (item.Type)
            {
                case StoreType.Text or StoreType.Json:
                    json.WriteStringValue(Whole(item.Text));
                    break;
                case StoreType.Bytes:
                    json.WriteStringValue(Convert.ToHexString(item.Bytes));
                    break;
                case StoreType.Single or StoreType.Double when double.IsInfinity(item.Double):
                    json.WriteRawValue(item.Double > 0 ? "9e999" : "-9e999", skipInputValidation: true);
                    break;
                case StoreType.Single or StoreType.Double:
                    json.WriteNumberValue(Number(item.Double));
                    break;
                case var type when SqliteText.IsText(type):
                    json.WriteStringValue(SqliteText.Format(item, buffer));
                    break;
                default:
                    json.WriteNumberValue(item.Int64);
                    break;
            }
        }

        json.WriteEndArray();
        json.Flush();
        return output.WrittenSpan;
    }
}
