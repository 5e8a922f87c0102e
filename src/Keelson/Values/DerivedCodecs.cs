namespace Keelson.Infrastructure;

/// <summary>Builds the codecs of nullable values, enums, ids, converted types and Unix times from the built-in ones.</summary>
public static class DerivedCodecs
{
    /// <summary>Stores a value type or null.</summary>
    public static Codec<T?> Nullable<T>(this Codec<T> codec)
        where T : struct => (Codec<T?>)(codec.Counterpart ??= MakeNullable(codec));

    /// <summary>Stores a type as another: an enum as its number, an id as its value, or through a converter.</summary>
    public static Codec<T> Converted<T, TStored>(this Codec<TStored> stored, Func<T, TStored> toStored, Func<TStored, T> fromStored)
    {
        return new(stored.Type, typeof(T).Name, v => stored.Encode(toStored(v)), Decode)
        {
            Encoding = $"a converted {stored.Name}",
            IsUntyped = stored.IsUntyped,
        };

        T Decode(SqlValue value)
        {
            var raw = stored.Decode(value);
            try
            {
                return fromStored(raw);
            }
            catch (Exception e) when (e is not OutOfMemoryException)
            {
                throw new FormatException("The converter refused the stored value.", e);
            }
        }
    }

    /// <summary>Stores an enum as its members' names.</summary>
    /// <param name="text">How the names are stored.</param>
    /// <param name="numbers">How the same enum would be stored as a number.</param>
    /// <param name="members">The members; of two with one value, the first name is written.</param>
    public static Codec<T> Named<T>(this Codec<string> text, Codec<T> numbers, params ReadOnlySpan<(T Value, string Name)> members)
        where T : struct, Enum
    {
        Dictionary<T, string> names = [];
        Dictionary<string, T> values = [];
        foreach (var (value, name) in members)
        {
            names.TryAdd(value, name);
            values.Add(name, value);
        }

        return new(StoreType.Text, typeof(T).Name, Encode, Decode)
        {
            Encoding = "a name",
            IsUntyped = text.IsUntyped,
            Ranking = new(numbers, [.. values.Select(member => (text.Encode(member.Key), numbers.Encode(member.Value)))]),
        };

        SqlValue Encode(T value) => names.TryGetValue(value, out var name) ? text.Encode(name) : throw new KeelsonException(
            ErrorCode.ValueDoesNotFit, $"Cannot store this {typeof(T).Name} as text: no member of the enum has its value.");

        T Decode(SqlValue name) =>
            values.TryGetValue(name.Text, out var value) ? value : throw new FormatException("No member of the enum has the stored name.");
    }

    /// <summary>Stores an instant as a count of units since 1970 began, rounded down.</summary>
    /// <param name="instants">The codec of <see cref="DateTime"/> or <see cref="DateTimeOffset"/>.</param>
    /// <param name="unit">One of the Unix forms.</param>
    public static Codec<T> Unix<T>(this Codec<T> instants, Storage unit)
    {
        var ticks = unit switch
        {
            Storage.UnixSeconds => TimeSpan.TicksPerSecond,
            Storage.UnixMilliseconds => TimeSpan.TicksPerMillisecond,
            Storage.UnixMicroseconds => TimeSpan.TicksPerMicrosecond,
            _ => throw new ArgumentOutOfRangeException(nameof(unit)),
        };
        var epoch = DateTime.UnixEpoch.Ticks / ticks;
        var last = (DateTime.MaxValue.Ticks / ticks) - epoch;

        return new(StoreType.Int64, instants.Name, Encode, Decode) { Encoding = unit.ToString() };

        SqlValue Encode(T value) => SqlValue.Of((instants.Encode(value).DateTime.Ticks / ticks) - epoch);

        T Decode(SqlValue count) => count.Int64 < -epoch || count.Int64 > last
            ? throw new OverflowException()
            : instants.Decode(SqlValue.Time(instants.Type, (count.Int64 + epoch) * ticks));
    }

    /// <summary>The codec that <see cref="Nullable"/> was given.</summary>
    internal static Codec<T> Required<T>(this Codec<T?> codec)
        where T : struct => (Codec<T>)codec.Counterpart!;

    private static Codec<T?> MakeNullable<T>(Codec<T> codec)
        where T : struct => new(codec.Type, codec.Name + "?", v => codec.Encode(v.GetValueOrDefault()), v => codec.Decode(v))
        {
            Counterpart = codec,
            Encoding = codec.Encoding,
            IsUntyped = codec.IsUntyped,
            IsWhole = codec.IsWhole,
            Item = codec.Item,
            Json = codec.Json,
            Range = codec.Range,
            Ranking = codec.Ranking is { } ranking ? new(ranking.Numbers.Nullable(), ranking.Members) : null,
        };
}
