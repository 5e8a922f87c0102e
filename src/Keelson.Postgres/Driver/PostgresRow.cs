using Npgsql;

namespace Keelson.Postgres;

/// <summary>Reads a reader's current row: directly where the column has the type asked for, and by the loose rule otherwise.</summary>
internal struct PostgresRow(NpgsqlDataReader reader, PostgresType[] types) : IRow
{
    public int Position { get; private set; }

    public bool IsNull(int position) => reader.IsDBNull(Position = position);

    public bool GetBoolean(int position) =>
        Is(position, PostgresType.Boolean) ? reader.GetBoolean(position) : Loose(StoreType.Boolean).Boolean;

    public short GetInt16(int position) => checked((short)GetInt64(position));

    public int GetInt32(int position) => checked((int)GetInt64(position));

    public long GetInt64(int position) => types[Position = position] switch
    {
        PostgresType.BigInt => reader.GetInt64(position),
        PostgresType.Integer => reader.GetInt32(position),
        PostgresType.SmallInt => reader.GetInt16(position),
        _ => Loose(StoreType.Int64).Int64,
    };

    public float GetSingle(int position) =>
        Is(position, PostgresType.Real) ? reader.GetFloat(position) : (float)Loose(StoreType.Single).Double;

    public double GetDouble(int position) =>
        Is(position, PostgresType.Double) ? reader.GetDouble(position) : Loose(StoreType.Double).Double;

    public decimal GetDecimal(int position) =>
        Is(position, PostgresType.Numeric) ? reader.GetDecimal(position) : Loose(StoreType.Decimal).Decimal;

    public string GetString(int position) => reader.GetString(Position = position);

    public byte[] GetBytes(int position) => reader.GetValue(Position = position) as byte[] ?? throw new InvalidCastException();

    public Guid GetGuid(int position) => Is(position, PostgresType.Uuid) ? reader.GetGuid(position) : Loose(StoreType.Guid).Guid;

    public DateTime GetDateTime(int position) => types[Position = position] is PostgresType.TimestampTz or PostgresType.Timestamp
        ? DateTime.SpecifyKind(reader.GetDateTime(position), DateTimeKind.Utc)
        : Loose(StoreType.DateTime).DateTime;

    public DateOnly GetDateOnly(int position) =>
        Is(position, PostgresType.Date) ? reader.GetFieldValue<DateOnly>(position) : Loose(StoreType.DateOnly).DateOnly;

    public TimeOnly GetTimeOnly(int position) =>
        Is(position, PostgresType.Time) ? reader.GetFieldValue<TimeOnly>(position) : Loose(StoreType.TimeOnly).TimeOnly;

    public TimeSpan GetTimeSpan(int position) =>
        Is(position, PostgresType.Interval) ? reader.GetTimeSpan(position) : Loose(StoreType.TimeSpan).TimeSpan;

    public SqlValue GetCompound(int position, StoreType type) => type.IsRange()
        ? RangeValues.Wrap(type, reader.GetValue(Position = position))
        : LooseValue.As(type, reader.GetValue(Position = position));

    private bool Is(int position, PostgresType type) => types[Position = position] == type;

    private readonly SqlValue Loose(StoreType type) => LooseValue.As(type, reader.GetValue(Position));
}
