using Keelson.Infrastructure;

namespace Keelson.Generators.Tests;

/// <summary>A row of bound values, which gives each back only as the kind that it was bound as.</summary>
internal struct StoredRow(SqlValue[] values) : IRow
{
    public int Position { get; private set; }

    public readonly bool IsNull(int position) => values[position].IsNull;

    public bool GetBoolean(int position) => At(position, StoreType.Boolean).Boolean;

    public short GetInt16(int position) => (short)At(position, StoreType.Int16).Int64;

    public int GetInt32(int position) => (int)At(position, StoreType.Int32).Int64;

    public long GetInt64(int position) => At(position, StoreType.Int64).Int64;

    public float GetSingle(int position) => (float)At(position, StoreType.Single).Double;

    public double GetDouble(int position) => At(position, StoreType.Double).Double;

    public decimal GetDecimal(int position) => At(position, StoreType.Decimal).Decimal;

    public string GetString(int position) => At(position, StoreType.Text).Text;

    public SqlValue GetCompound(int position, StoreType type) => At(position, type);

    public byte[] GetBytes(int position) => At(position, StoreType.Bytes).Bytes;

    public Guid GetGuid(int position) => At(position, StoreType.Guid).Guid;

    public DateTime GetDateTime(int position) => DateTime.SpecifyKind(
        At(position, values[position].Type.IsDateTime() ? values[position].Type : StoreType.DateTime).DateTime, DateTimeKind.Utc);

    public DateOnly GetDateOnly(int position) => At(position, StoreType.DateOnly).DateOnly;

    public TimeOnly GetTimeOnly(int position) => At(position, StoreType.TimeOnly).TimeOnly;

    public TimeSpan GetTimeSpan(int position) => At(position, StoreType.TimeSpan).TimeSpan;

    private SqlValue At(int position, StoreType type)
    {
        Position = position;
        return values[position] is { IsNull: false } value && value.Type == type ? value : throw new InvalidCastException();
    }
}
