namespace Keelson.Infrastructure;

/// <summary>
/// The current row of a result, as a struct that a driver supplies. A getter throws <see cref="InvalidCastException"/>,
/// <see cref="OverflowException"/> or <see cref="FormatException"/> for a value that is null or does not fit exactly.
/// </summary>
public interface IRow
{
    /// <summary>The position of the column that was last asked for, which a failure is about.</summary>
    int Position { get; }

    /// <summary>Whether a column is null.</summary>
    bool IsNull(int position);

    /// <summary>Reads a truth value.</summary>
    bool GetBoolean(int position);

    /// <summary>Reads a 16-bit integer.</summary>
    short GetInt16(int position);

    /// <summary>Reads a 32-bit integer.</summary>
    int GetInt32(int position);

    /// <summary>Reads a 64-bit integer.</summary>
    long GetInt64(int position);

    /// <summary>Reads a 32-bit floating-point number.</summary>
    float GetSingle(int position);

    /// <summary>Reads a 64-bit floating-point number.</summary>
    double GetDouble(int position);

    /// <summary>Reads a decimal.</summary>
    decimal GetDecimal(int position);

    /// <summary>Reads text.</summary>
    string GetString(int position);

    /// <summary>Reads bytes.</summary>
    byte[] GetBytes(int position);

    /// <summary>Reads a <see cref="Guid"/>.</summary>
    Guid GetGuid(int position);

    /// <summary>Reads a time, with the kind <see cref="DateTimeKind.Utc"/>.</summary>
    DateTime GetDateTime(int position);

    /// <summary>Reads a date.</summary>
    DateOnly GetDateOnly(int position);

    /// <summary>Reads a time of day.</summary>
    TimeOnly GetTimeOnly(int position);

    /// <summary>Reads a duration.</summary>
    TimeSpan GetTimeSpan(int position);

    /// <summary>Reads an array or a range.</summary>
    SqlValue GetCompound(int position, StoreType type);
}
