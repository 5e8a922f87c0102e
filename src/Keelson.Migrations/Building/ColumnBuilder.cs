using System.Globalization;

namespace Keelson;

/// <summary>Describes a column. Where a method takes an engine's name, it applies to that engine alone.</summary>
/// <typeparam name="T">The C# type of its values.</typeparam>
public sealed class ColumnBuilder<T>
{
    private const string AnyEngine = "*";

    internal ColumnBuilder(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var underlying = System.Nullable.GetUnderlyingType(typeof(T));
        var type = underlying ?? typeof(T);
        Definition = new(name, Codecs.For<T>().Type)
        {
            Nullable = underlying is not null,
            MaxLength = type == typeof(char) ? 1 : null,
            Precision = type == typeof(ulong) ? 20 : null,
        };
    }

    internal ColumnDefinition Definition { get; }

    /// <summary>Lets it hold null.</summary>
    public ColumnBuilder<T> Nullable() => With(column => column.Nullable = true);

    /// <summary>Makes the database count its values up.</summary>
    public ColumnBuilder<T> Identity() => With(column => column.Identity = true);

    /// <summary>Limits its length.</summary>
    public ColumnBuilder<T> MaxLength(int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        return With(column => column.MaxLength = length);
    }

    /// <summary>Limits its digits, and those of them after the point.</summary>
    public ColumnBuilder<T> Digits(int precision, int scale = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(precision);
        ArgumentOutOfRangeException.ThrowIfNegative(scale);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(scale, precision);
        return With(column => (column.Precision, column.Scale) = (precision, scale));
    }

    /// <summary>Gives it a constant default.</summary>
    public ColumnBuilder<T> Default(T value) => Codecs.For<T>().Encode(value) is { IsNull: false } stored
        ? With(column => column.Default[AnyEngine] = Text(stored))
        : With(column => column.Default.Clear());

    /// <summary>Gives it a default that SQL computes.</summary>
    public ColumnBuilder<T> DefaultSql(string sql, string? engine = null) => Set(Definition.DefaultSql, sql, engine);

    /// <summary>Makes the database compute it from the rest of its row.</summary>
    public ColumnBuilder<T> Computed(string sql, string? engine = null) => Set(Definition.Computed, sql, engine);

    /// <summary>Gives it a SQL type other than the usual one.</summary>
    public ColumnBuilder<T> SqlType(string sql, string? engine = null) => Set(Definition.SqlType, sql, engine);

    /// <summary>Gives it a collation.</summary>
    public ColumnBuilder<T> Collation(string name, string? engine = null) => Set(Definition.Collation, name, engine);

    private static string Text(SqlValue value) => string.Create(CultureInfo.InvariantCulture, $"{value.Type switch
    {
        StoreType.Text or StoreType.Json => value.Text,
        > StoreType.Json => value.Type.IsArray() && value.Items.IsEmpty
            ? "[]"
            : throw new ArgumentException("Give the default of a range, or of an array that has items, with DefaultSql.", nameof(value)),
        StoreType.Bytes => Convert.ToHexString(value.Bytes),
        StoreType.Decimal => value.Decimal,
        StoreType.Single or StoreType.Double => value.Double,
        StoreType.Guid => value.Guid,
        StoreType.DateOnly => $"{value.DateOnly:O}",
        StoreType.TimeOnly => $"{value.TimeOnly:O}",
        _ => value.Type.IsDateTime() ? $"{value.DateTime:O}" : (object)value.Int64,
    }}");

    private ColumnBuilder<T> Set(Dictionary<string, string> byEngine, string text, string? engine)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        byEngine[engine ?? AnyEngine] = text;
        return this;
    }

    private ColumnBuilder<T> With(Action<ColumnDefinition> change)
    {
        change(Definition);
        return this;
    }
}
