namespace Keelson.Infrastructure;

/// <summary>Builds the codecs of arrays and lists from that of their items.</summary>
public static class ArrayCodecs
{
    /// <summary>Stores an array.</summary>
    public static Codec<T[]> Array<T>(Codec<T> item) => Of<T[], T>(item, $"{item.Name}[]", items => items);

    /// <summary>Stores a list.</summary>
    public static Codec<List<T>> List<T>(Codec<T> item) => Of<List<T>, T>(item, $"List<{item.Name}>", items => [.. items]);

    internal static SqlValue Encode<T>(Codec<T> item, IEnumerable<T> values) => SqlValue.Array(
        item.Type.ArrayOf(),
        [
            .. values.Select(value => value is not null ? item.Encode(value) : throw new KeelsonException(
                ErrorCode.ValueDoesNotFit, $"Cannot store null in an array of {item.Name}. Leave it out, or store the list as JSON.")),
        ]);

    private static Codec<TList> Of<TList, T>(Codec<T> item, string name, Func<T[], TList> collect)
        where TList : IEnumerable<T>
    {
        return new(item.Type.ArrayOf(), name, values => Encode(item, values), Decode)
        {
            Item = item,
            Encoding = item.Encoding is null ? "an array" : $"an array of {item.Encoding}",
        };

        TList Decode(SqlValue stored)
        {
            var values = new T[stored.Items.Length];
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = item.Decode(stored.Items[i]);
            }

            return collect(values);
        }
    }
}
