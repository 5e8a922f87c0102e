namespace Keelson.Infrastructure;

/// <summary>How the values of one C# type are stored.</summary>
public abstract class Codec
{
    private protected Codec(StoreType type, string name) => (Type, Name) = (type, name);

    /// <summary>The stored kind.</summary>
    public StoreType Type { get; }

    /// <summary>The type as C# spells it.</summary>
    internal string Name { get; }

    /// <summary>
    /// What is stored, where that is not the value itself: "Unix seconds", say. Arithmetic and text functions would give
    /// nonsense on such a form, as would comparing two different ones.
    /// </summary>
    internal string? Encoding { get; init; }

    /// <summary>Whether the C# type is an integer, which a <see cref="ulong"/> is though it is stored as a decimal.</summary>
    internal bool IsWhole { get; init; }

    /// <summary>The least and greatest value of an integer type that is stored as one.</summary>
    internal (long Least, long Greatest)? Range { get; init; }

    /// <summary>Whether the column has a SQL type of its own, which the engine parses from text.</summary>
    internal bool IsUntyped { get; init; }

    /// <summary>The codec of an array's items or a range's bounds.</summary>
    internal Codec? Item { get; init; }

    /// <summary>How the serializer writes the value, if it is JSON or lies inside JSON.</summary>
    internal JsonForm? Json { get; init; }

    /// <summary>Whether the C# type can hold null.</summary>
    internal abstract bool AcceptsNull { get; }

    /// <summary>Makes one parameter of some stored values, none of them null.</summary>
    internal SqlValue List(SqlValue[] items) => IsUntyped ? SqlValue.List(Type, items).AsUntyped() : SqlValue.List(Type, items);

    /// <summary>Makes an expression of this codec's type.</summary>
    internal abstract Expr Wrap(SqlNode node);

    /// <summary>Makes an expression of this codec's type that is compared with values given as text.</summary>
    internal abstract TextOperand WrapForText(SqlNode node);

    /// <summary>Reads a column as a stored value of some kind.</summary>
    internal static SqlValue ReadStored<TRow>(ref TRow row, int position, StoreType type)
        where TRow : struct, IRow => type switch
        {
            StoreType.Int16 => SqlValue.Of(row.GetInt16(position)),
            StoreType.Int32 => SqlValue.Of(row.GetInt32(position)),
            StoreType.Int64 => SqlValue.Of(row.GetInt64(position)),
            StoreType.Decimal => SqlValue.Of(row.GetDecimal(position)),
            StoreType.Single => SqlValue.Of(row.GetSingle(position)),
            StoreType.Double => SqlValue.Of(row.GetDouble(position)),
            StoreType.Boolean => SqlValue.Of(row.GetBoolean(position)),
            StoreType.Text => SqlValue.Of(row.GetString(position)),
            StoreType.Bytes => SqlValue.Of(row.GetBytes(position)),
            StoreType.Guid => SqlValue.Of(row.GetGuid(position)),
            StoreType.DateOnly => SqlValue.Of(row.GetDateOnly(position)),
            StoreType.TimeOnly => SqlValue.Of(row.GetTimeOnly(position)),
            StoreType.TimeSpan => SqlValue.Of(row.GetTimeSpan(position)),
            StoreType.Json => SqlValue.Json(row.GetString(position)),
            > StoreType.Json => row.GetCompound(position, type),
            _ => SqlValue.Time(type, row.GetDateTime(position).Ticks),
        };
}

/// <summary>How the values of <typeparamref name="T"/> are stored.</summary>
/// <typeparam name="T">The C# type.</typeparam>
public sealed class Codec<T> : Codec
{
    private readonly Func<T, SqlValue> _encode;
    private readonly Func<SqlValue, T> _decode;

    internal Codec(StoreType type, string name, Func<T, SqlValue> encode, Func<SqlValue, T> decode)
        : base(type, name) => (_encode, _decode) = (encode, decode);

    /// <summary>For an enum stored as text, which must compare and sort by number as it does in C#.</summary>
    internal Ranking<T>? Ranking { get; init; }

    /// <summary>The codec of <c>T?</c> for a value type's, and the other way round.</summary>
    internal Codec? Counterpart { get; set; }

    internal override bool AcceptsNull => default(T) is null;

    /// <summary>Gives the stored form of a value, or a null.</summary>
    public SqlValue Encode(T? value)
    {
        var stored = value is null ? SqlValue.Null(Type) : _encode(value);
        return IsUntyped ? stored.AsUntyped() : stored;
    }

    /// <summary>Gives the value of a stored form, or the type's default for a null.</summary>
    public T Decode(in SqlValue value) => value.IsNull ? default! : _decode(value);

    /// <summary>Reads a column that must not be null.</summary>
    public T Read<TRow>(ref TRow row, int position)
        where TRow : struct, IRow => _decode(ReadStored(ref row, position, Type));

    /// <summary>Reads a column that may be null if <typeparamref name="T"/> can hold null.</summary>
    public T ReadNullable<TRow>(ref TRow row, int position)
        where TRow : struct, IRow => default(T) is null && row.IsNull(position) ? default! : Read(ref row, position);

    internal override Expr Wrap(SqlNode node) => new Expr<T>(node, this);

    internal override TextOperand WrapForText(SqlNode node) => new TextOperand<T>(new(node, this));
}

/// <summary>The numbers of an enum that is stored as text.</summary>
/// <param name="Numbers">The codec that stores the same enum as a number.</param>
/// <param name="Members">Each member's stored name and number.</param>
internal sealed record Ranking<T>(Codec<T> Numbers, ImmutableArray<(SqlValue Name, SqlValue Number)> Members);
