using System.Text;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>
/// Reads a statement's current row. SQLite would turn any value into any type, so each getter looks at the stored one first.
/// </summary>
internal struct SqliteRow(sqlite3_stmt statement) : IRow
{
    private readonly NativeStatement _native = new(statement);
    private (int Type, nint Value) _column;

    public int Position { get; private set; } = -1;

    public bool IsNull(int position) => TypeOf(position) == SQLITE_NULL;

    public bool GetBoolean(int position) =>
        TypeOf(position) == SQLITE_INTEGER && _native.Integer(_column.Value) is (0 or 1) and var flag
            ? flag == 1
            : Loose(position, StoreType.Boolean).Boolean;

    public short GetInt16(int position) => checked((short)GetInt64(position));

    public int GetInt32(int position) => checked((int)GetInt64(position));

    public long GetInt64(int position) =>
        TypeOf(position) == SQLITE_INTEGER ? _native.Integer(_column.Value) : Loose(position, StoreType.Int64).Int64;

    public float GetSingle(int position) =>
        (float)GetDouble(position) is var number && float.IsFinite(number) ? number : (float)Loose(position, StoreType.Single).Double;

    public double GetDouble(int position) =>
        TypeOf(position) == SQLITE_FLOAT ? _native.Real(_column.Value) : Loose(position, StoreType.Double).Double;

    public decimal GetDecimal(int position) =>
        SqliteText.TryParse(Utf8(position), out decimal number) ? number : Loose(position, StoreType.Decimal).Decimal;

    public string GetString(int position) =>
        TypeOf(position) == SQLITE_TEXT ? Encoding.UTF8.GetString(Utf8(position)) : throw new InvalidCastException();

    public byte[] GetBytes(int position) =>
        TypeOf(position) == SQLITE_BLOB ? _native.Bytes(_column.Value).ToArray() : throw new InvalidCastException();

    public SqlValue GetCompound(int position, StoreType type) =>
        type.IsArray() ? Loose(position, type) : throw SqliteDialect.NoRanges("a range");

    public Guid GetGuid(int position) => Guid.TryParse(Utf8(position), out var guid) ? guid : Loose(position, StoreType.Guid).Guid;

    public DateTime GetDateTime(int position) =>
        SqliteText.TryParse(Utf8(position), out DateTime time) ? time : Loose(position, StoreType.DateTime).DateTime;

    public DateOnly GetDateOnly(int position) =>
        Utf8(position) is { Length: 10 } text && SqliteText.TryParse(text, out DateTime time)
            ? DateOnly.FromDateTime(time)
            : Loose(position, StoreType.DateOnly).DateOnly;

    public TimeOnly GetTimeOnly(int position) => Loose(position, StoreType.TimeOnly).TimeOnly;

    public TimeSpan GetTimeSpan(int position) =>
        TypeOf(position) == SQLITE_INTEGER ? new(_native.Integer(_column.Value)) : Loose(position, StoreType.TimeSpan).TimeSpan;

    public object? GetValue(int position) => TypeOf(position) switch
    {
        SQLITE_INTEGER => (object)GetInt64(position),
        SQLITE_FLOAT => GetDouble(position),
        SQLITE_TEXT => GetString(position),
        SQLITE_BLOB => GetBytes(position),
        _ => null,
    };

    private int TypeOf(int position)
    {
        if (position != Position)
        {
            (Position, _column) = (position, _native.Column(position));
        }

        return _column.Type;
    }

    /// <summary>A value's text, or nothing if it is not text.</summary>
    private ReadOnlySpan<byte> Utf8(int position) => TypeOf(position) == SQLITE_TEXT ? _native.Bytes(_column.Value) : default;

    private SqlValue Loose(int position, StoreType type) => LooseValue.As(type, GetValue(position));
}
